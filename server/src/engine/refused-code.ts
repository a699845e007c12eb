import type { Model } from "../model/model";
import { isShelved } from "../model/switched-off";
import { contains, type Span } from "../text/span";

/** Drops what no build compiles: a file or an `#if` branch with an `#error` of its own, and code that is put aside. */
export function withoutRefused<Item extends Span>(model: Model, items: Item[]): Item[] {
  if (items.length === 0) return items;
  const { tree } = model.file;
  const refused = tree.directives
    .filter(({ name }) => name === "error")
    .map(({ start }) => tree.branchesAt(start).at(-1));
  return items.filter(
    (item) => !refused.some((branch) => !branch || contains(branch, item)) && !isShelved(model, item.start),
  );
}
