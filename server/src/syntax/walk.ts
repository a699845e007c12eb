import { addChildren } from "./children";
import type { FileNode, Node, NodeKind, NodeOf } from "./tree";

/** Calls `visit` with each child, in the order of the text. A function's bodies are not among its children. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const children: Node[] = [];
  addChildren(node, children);
  for (const child of children) visit(child);
}

/**
 * Visits a node and all below it, function bodies included, parents first. Returning `false` skips a node's
 * children. It keeps its own stack, because a long `else if` chain is as deep as it is long.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const stack: Node[] = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) === false) continue;
    const firstChild = stack.length;
    addChildren(node, stack);
    if (node.kind === "function") stack.push(...node.bodies);
    for (let low = firstChild, high = stack.length - 1; low < high; low++, high--) {
      const swapped = stack[low]!;
      stack[low] = stack[high]!;
      stack[high] = swapped;
    }
  }
}

/** The nodes of one kind at or below a node. */
export function descendants<Kind extends NodeKind>(root: Node, kind: Kind): NodeOf<Kind>[] {
  const found: NodeOf<Kind>[] = [];
  walk(root, (node) => {
    if (node.kind === kind) found.push(node as NodeOf<Kind>);
  });
  return found;
}

/** Whether a node or anything below it passes the test. */
export function someDescendant(root: Node, test: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => !(isFound ||= test(node)));
  return isFound;
}

/** The nearest node above that has one of the kinds. */
export function enclosing<Kind extends NodeKind>(node: Node, ...kinds: Kind[]): NodeOf<Kind> | undefined {
  let above = node.parent;
  while (above && !kinds.includes(above.kind as Kind)) above = above.parent;
  return above as NodeOf<Kind> | undefined;
}

export function fileOf(node: Node): FileNode {
  let top = node;
  while (top.parent) top = top.parent;
  return top as FileNode;
}

/** The node's text as written. */
export function textOf(node: Node): string {
  return fileOf(node).textIn(node);
}

/** The innermost nodes at an offset: one for each variant of the body there, or one outside bodies. */
export function nodesAt(root: Node, offset: number): Node[] {
  let node = root;
  for (;;) {
    if (node.kind === "function" && node.bodySpan && node.bodySpan.start <= offset) {
      return node.bodies.flatMap((body) => nodesAt(body, offset));
    }
    let inner: Node | undefined;
    forEachChild(node, (child) => {
      if (child.start <= offset && offset < child.end && (!inner || isCloser(child, inner, offset))) inner = child;
    });
    if (!inner) return [node];
    node = inner;
  }
}

/** The variables of one statement share its span, and an array's type spans the name that it declares. */
function isCloser(candidate: Node, best: Node, offset: number): boolean {
  if (candidate.kind === "variable" && best.kind === "variable") return candidate.declarator.start <= offset;
  return candidate.end - candidate.start < best.end - best.start;
}
