import type { FileNode, Node, NodeKind, NodeOf } from "./tree";

/** Calls `visit` with each child, in the order of the text. A function's bodies are not among its children. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  switch (node.kind) {
    case "name":
      for (const part of node.parts) if (part.templateArguments) each(part.templateArguments, visit);
      return;
    case "call":
      visit(node.callee);
      return each(node.arguments, visit);
    case "member":
      visit(node.object);
      return visit(node.name);
    case "subscript":
      visit(node.object);
      return visit(node.index);
    case "binary":
    case "assignment":
      visit(node.left);
      return visit(node.right);
    case "unary":
    case "delete":
    case "sizeof":
    case "throw":
      return one(node.operand, visit);
    case "conditional":
      return each([node.condition, node.whenTrue, node.whenFalse], visit);
    case "cast":
      visit(node.type);
      return visit(node.operand);
    case "new":
      return each([...node.placement, node.type, node.count, node.initializer], visit);
    case "braces":
      one(node.type, visit);
      return each(node.elements, visit);
    case "lambda":
      for (const capture of node.captures) visit(capture.target);
      return each([...node.parameters, node.returnType, node.body], visit);
    case "initializer":
      return each(node.arguments, visit);
    case "otherExpression":
    case "otherType":
    case "otherDeclaration":
      return each(node.operands, visit);
    case "namedType":
    case "using":
    case "usingNamespace":
      return one(node.name, visit);
    case "decltypeType":
    case "expressionStatement":
      return visit(node.expression);
    case "pointerType":
    case "referenceType":
      return visit(node.target);
    case "arrayType":
      visit(node.target);
      return one(node.size, visit);
    case "functionType":
      visit(node.returnType);
      return each(node.parameters, visit);
    case "block":
      return each(node.statements, visit);
    case "declarationStatement":
      return each(node.declarations, visit);
    case "if":
      one(node.setup, visit);
      visit(node.condition);
      visit(node.whenTrue);
      return one(node.whenFalse, visit);
    case "while":
      visit(node.condition);
      return visit(node.body);
    case "doWhile":
      visit(node.body);
      return visit(node.condition);
    case "for":
      return each([node.setup, node.condition, node.step, node.body], visit);
    case "rangeFor":
      return each([node.setup, ...node.variables, node.range, node.body], visit);
    case "switch":
      return each([node.setup, node.condition, node.body], visit);
    case "case":
    case "return":
      return one(node.value, visit);
    case "try":
      visit(node.body);
      return each(node.handlers, visit);
    case "handler":
      one(node.parameter, visit);
      return visit(node.body);
    case "structuredTry":
      return each([node.body, node.filter, node.handler], visit);
    case "macroUse":
      return one(node.body, visit);
    case "file":
      return each(node.members, visit);
    case "namespace":
      one(node.name, visit);
      return each(node.members, visit);
    case "class":
      each(node.templateParameters, visit);
      one(node.name, visit);
      each(node.bases, visit);
      return each(node.members, visit);
    case "base":
      return visit(node.type);
    case "enum":
      return each([node.name, node.underlyingType, ...node.enumerators], visit);
    case "enumerator":
      visit(node.name);
      return one(node.value, visit);
    case "function":
      each(node.templateParameters, visit);
      one(node.returnType, visit);
      visit(node.name);
      each(node.parameters, visit);
      each(node.exceptionSpecification?.types, visit);
      return one(node.exceptionSpecification?.condition, visit);
    case "body":
      each(node.initializers, visit);
      return visit(node.block);
    case "memberInitializer":
      visit(node.name);
      return visit(node.initializer);
    case "variable":
    case "alias":
      each(node.templateParameters, visit);
      visit(node.type);
      one(node.name, visit);
      return node.kind === "variable" ? one(node.initializer, visit) : undefined;
    case "templateParameter":
      return each([node.valueType, node.name, node.defaultArgument], visit);
    case "namespaceAlias":
      visit(node.name);
      return visit(node.target);
  }
}

/**
 * Visits a node and all below it, function bodies included, parents first. Returning `false` skips a node's
 * children. It keeps its own stack, because a long `else if` chain is as deep as it is long.
 */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  const stack: Node[] = [root];
  const push = (child: Node): void => void stack.push(child);
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (visit(node) === false) continue;
    const firstChild = stack.length;
    forEachChild(node, push);
    if (node.kind === "function") each(node.bodies, push);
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
  return fileOf(node).text.slice(node.start, node.end);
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

function one(node: Node | undefined, visit: (child: Node) => void): void {
  if (node) visit(node);
}

function each(nodes: readonly (Node | undefined)[] | undefined, visit: (child: Node) => void): void {
  if (nodes) for (const node of nodes) if (node) visit(node);
}
