import { isShelvingName } from "../knowledge/shelving";
import type { Model } from "../model/model";
import type { Directive } from "../syntax/tree";
import { contains, type Span } from "../text/span";

/** Drops what no build compiles: a file or an `#if` branch with an `#error` of its own, and code that is put aside. */
export function withoutRefused<Item extends Span>(model: Model, items: Item[]): Item[] {
  if (items.length === 0) return items;
  const { tree } = model.file;
  const refused = tree.directives
    .filter(({ name }) => name === "error")
    .map(({ start }) => tree.branchesAt(start).at(-1));
  const isShelved = ({ start }: Span): boolean => tree.branchesAt(start).some(({ opener }) => shelves(model, opener));
  return items.filter((item) => !refused.some((branch) => !branch || contains(branch, item)) && !isShelved(item));
}

/** `#ifdef NOT_YET` is an `#if 0` with a reason, as long as nothing defines the macro. */
function shelves({ project, options }: Model, { name, tokens }: Directive): boolean {
  if (name !== "if" && name !== "ifdef") return false;
  const [macro, ...others] = tokens.map(({ text }) => text).filter((text) => !["defined", "(", ")"].includes(text));
  if (macro === undefined || others.length > 0 || !isShelvingName(macro) || macro in options.macros) return false;
  return (project.filesMentioning(macro) ?? []).every(({ outline }) =>
    outline.macros.every((each) => each.name !== macro),
  );
}
