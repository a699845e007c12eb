import { addChildren } from "./children";
import type { Node } from "./tree";

/**
 * Sets `parent` on a node and all below it, short of function bodies.
 * A macro can put its arguments in any order, so this also widens each span to hold those of its children.
 */
export function linkParents(root: Node, parent: Node | undefined): void {
  root.parent = parent;
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const { start, end } = node;
    let index = stack.length;
    for (addChildren(node, stack); index < stack.length; index++) {
      const child = stack[index]!;
      const { start: from, end: to } = child;
      child.parent = node;
      if (to < from) [child.start, child.end] = [to, from];
      if (to < from || from < start || to > end) widenAbove(child);
    }
  }
}

function widenAbove({ start, end, parent }: Node): void {
  for (let node = parent; node && (start < node.start || end > node.end); node = node.parent) {
    node.start = Math.min(node.start, start);
    node.end = Math.max(node.end, end);
  }
}
