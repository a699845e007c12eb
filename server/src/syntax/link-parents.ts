import type { Node } from "./tree";
import { forEachChild } from "./walk";

/**
 * Sets `parent` on a node and all below it, short of function bodies.
 * A macro can put its arguments in any order, so this also widens each span to hold those of its children.
 */
export function linkParents(root: Node, parent: Node | undefined): void {
  root.parent = parent;
  const stack = [root];
  let current = root;
  const adopt = (child: Node): void => {
    child.parent = current;
    if (child.end < child.start) [child.start, child.end] = [child.end, child.start];
    if (child.start < current.start || child.end > current.end) widenAbove(child);
    stack.push(child);
  };
  while (stack.length > 0) forEachChild((current = stack.pop()!), adopt);
}

function widenAbove({ start, end, parent }: Node): void {
  for (let node = parent; node && (start < node.start || end > node.end); node = node.parent) {
    node.start = Math.min(node.start, start);
    node.end = Math.max(node.end, end);
  }
}
