import { releasers, type HeapFamily } from "../../knowledge/allocators";
import type { MacroDefinition } from "../../syntax/outline";
import type { Call, Delete, Expression, Node } from "../../syntax/tree";
import { walk } from "../../syntax/walk";
import { libraryCalleeOf } from "../calls";
import { withCasts } from "../expressions";
import { perModel } from "../memo";
import type { Model } from "../model";
import { globalOperatorOf } from "./operators";

/** Code that gives memory back: `delete p`, `free(p)`, or a project macro that does one of those. */
export interface Release {
  node: Delete | Call;
  pointer: Expression;
  family: HeapFamily;
  /** `delete[]`, `free` or `SAFE_DELETE`, for a message. */
  name: string;
  form: "operator" | "function" | "reallocation" | "macro";
}

export function releaseAt(model: Model, node: Node): Release | undefined {
  if (node.kind === "delete") {
    const [family, name] = node.isArray ? (["new[]", "delete[]"] as const) : (["new", "delete"] as const);
    return { node, pointer: node.operand, family, name, form: "operator" };
  }
  if (node.kind !== "call" || node.callee.kind !== "name" || node.arguments.length === 0) return undefined;
  const name = node.callee.text;
  const macro = macroReleaseOf(model, name);
  const releaser = macro ?? releasers.get(name);
  if (releaser) {
    const pointer = node.arguments[releaser.argument];
    if (!pointer || (!macro && !libraryCalleeOf(model, node))) return undefined;
    const form = macro ? "macro" : "reallocates" in releaser ? "reallocation" : "function";
    return { node, pointer, family: releaser.family, name, form };
  }
  const family = operatorFamilies.get(name);
  if (!family || !globalOperatorOf(model, node)) return undefined;
  return { node, pointer: node.arguments[0]!, family, name, form: "function" };
}

const operatorFamilies = new Map<string, HeapFamily>([
  ["operator delete", "operator new"],
  ["operator delete[]", "operator new[]"],
]);

export function releasesIn(model: Model, root: Node): Release[] {
  const releases: Release[] = [];
  walk(root, (node) => {
    const release = releaseAt(model, node);
    if (release) releases.push(release);
  });
  return releases;
}

/** The release that an expression's value goes straight into, cast or not. */
export function releaseTaking(model: Model, pointer: Expression): Release | undefined {
  const outer = withCasts(pointer);
  const release = outer.parent && releaseAt(model, outer.parent);
  return release?.pointer === outer ? release : undefined;
}

export interface MacroRelease {
  family: HeapFamily;
  argument: number;
}

/** What a project macro such as `SAFE_DELETE(p)` releases, if all of its definitions agree. */
export function macroReleaseOf(model: Model, name: string): MacroRelease | undefined {
  return model.macros(name).length === 0 ? undefined : rememberedMacroRelease(model, name);
}

const rememberedMacroRelease = perModel(undefined, (model, name: string): MacroRelease | undefined => {
  const found = model.macros(name).map((definition) => releasesInMacro(model, definition));
  const [first, ...others] = found.flat();
  const agrees = (other: MacroRelease): boolean => other.family === first?.family && other.argument === first.argument;
  return found.every((each) => each.length > 0) && others.every(agrees) ? first : undefined;
});

function releasesInMacro(model: Model, { parameters = [], replacement }: MacroDefinition): MacroRelease[] {
  return replacement.flatMap((word, at) => {
    if (parameters.includes(word) || [".", "->", "operator"].includes(replacement[at - 1] ?? "")) return [];
    const isArray = replacement[at + 1] === "[";
    const release: MacroRelease | undefined =
      word === "delete"
        ? { family: isArray ? "new[]" : "new", argument: 0 }
        : (macroReleaseOf(model, word) ?? releasers.get(word));
    if (!release || "reallocates" in release || (word !== "delete" && replacement[at + 1] !== "(")) return [];
    const start = word === "delete" ? at + (isArray ? 3 : 1) : at + 2;
    const argument = parameters.indexOf(loneWordOf(operandsAt(replacement, start)[release.argument] ?? []));
    return argument < 0 ? [] : { family: release.family, argument };
  });
}

/** The comma-separated token lists from an index to the end of the call or statement around it. */
function operandsAt(tokens: readonly string[], start: number): string[][] {
  const operands: string[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(start)) {
    if (token === "(") depth++;
    if (token === ";" || (token === ")" && --depth < 0)) break;
    if (token === "," && depth === 0) operands.push([]);
    else operands.at(-1)!.push(token);
  }
  return operands;
}

/** `p` for `p`, `(p)` and `(void*)(p)`; empty for `*p` or `p->next`, which are other pointers. */
function loneWordOf(tokens: readonly string[]): string {
  const at = tokens.findLastIndex((token) => token !== ")");
  const before = tokens.slice(0, at).findLast((token) => token !== "(");
  return before === undefined || before === ")" ? (tokens[at] ?? "") : "";
}
