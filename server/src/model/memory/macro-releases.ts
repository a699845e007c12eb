import { releasers, type Releaser } from "../../knowledge/allocators";
import type { MacroDefinition } from "../../syntax/outline";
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
