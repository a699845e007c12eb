import { releasers, type Releaser } from "../../knowledge/allocators";
import type { MacroDefinition } from "../../syntax/outline";
import type { Expression } from "../../syntax/tree";
import { perModel } from "../memo";
import type { Model } from "../model";

/** What a project macro such as `SAFE_DELETE(p)` releases, if all of its definitions agree. */
export function macroReleaseOf(model: Model, name: string): Releaser | undefined {
  return model.macros(name).length === 0 ? undefined : rememberedMacroRelease(model, name);
}

const rememberedMacroRelease = perModel(undefined, (model, name: string): Releaser | undefined => {
  const found = model.macros(name).map((definition) => releasesInMacro(model, definition));
  const [first, ...others] = found.flat();
  const agrees = (other: Releaser): boolean => other.family === first?.family && other.argument === first.argument;
  return found.every((each) => each.length > 0) && others.every(agrees) ? first : undefined;
});

function releasesInMacro(model: Model, { parameters = [], replacement }: MacroDefinition): Releaser[] {
  return replacement.flatMap((word, at) => {
    if (parameters.includes(word) || [".", "->", "operator"].includes(replacement[at - 1] ?? "")) return [];
    const isArray = replacement[at + 1] === "[";
    const release: Releaser | undefined =
      word === "delete"
        ? { family: isArray ? "new[]" : "new", argument: 0 }
        : (macroReleaseOf(model, word) ?? releasers.get(word));
    if (!release || release.reallocates || (word !== "delete" && replacement[at + 1] !== "(")) return [];
    const start = word === "delete" ? at + (isArray ? 3 : 1) : at + 2;
    const argument = parameters.indexOf(loneWordOf(operandsAt(replacement, start)[release.argument] ?? []));
    if (argument < 0 || isComparedIn(replacement.slice(0, at), parameters[argument]!)) return [];
    return { family: release.family, argument };
  });
}

const nullWords = ["NULL", "nullptr", "0"];

/** `if (p != buffer) free(p)` releases only some of what it is given. */
function isComparedIn(tokens: readonly string[], pointer: string): boolean {
  const words = withoutParentheses(tokens);
  return words.some((word, at) => {
    const sides = word === "!=" || word === "==" ? [words[at - 1] ?? "", words[at + 1] ?? ""] : [];
    return sides.includes(pointer) && !sides.some((side) => nullWords.includes(side));
  });
}

/** Whether a pointer is the argument of a project macro that gives it a value other than null, or takes its address. */
export function isSetByMacro(model: Model, pointer: Expression): boolean {
  const call = pointer.parent;
  if (call?.kind !== "call" || call.callee.kind !== "name") return false;
  return model.macros(call.callee.text).some(({ parameters, replacement }) => {
    const parameter = parameters?.[call.arguments.indexOf(pointer)];
    const words = withoutParentheses(replacement);
    return words.some((word, at) => {
      if (word !== parameter || [".", "->", "*"].includes(words[at - 1] ?? "")) return false;
      if (words[at + 1] === "=") return !nullWords.includes(words[at + 2] ?? "");
      return words[at - 1] === "&" && !["->", "["].includes(words[at + 1] ?? "");
    });
  });
}

function withoutParentheses(tokens: readonly string[]): string[] {
  return tokens.filter((token) => token !== "(" && token !== ")");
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
