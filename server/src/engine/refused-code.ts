import type { FileNode } from "../syntax/tree";
import { contains, type Span } from "../text/span";

/** Drops what lies in a file or an `#if` branch that has an `#error` of its own, since no build compiles that. */
export function withoutRefused<Item extends Span>(tree: FileNode, items: Item[]): Item[] {
  if (items.length === 0) return items;
  const refused = tree.directives
    .filter(({ name }) => name === "error")
    .map(({ start }) => tree.branchesAt(start).at(-1));
  return items.filter((item) => !refused.some((branch) => !branch || contains(branch, item)));
}
