import type { Node } from "./tree";

/** Adds a node's children to a list, in the order of the text. A function's bodies are not among them. */
export function addChildren(node: Node, list: Node[]): void {
  switch (node.kind) {
    case "name":
      if (!node.isPlain) for (const part of node.parts) each(part.templateArguments, list);
      return;
    case "number":
    case "string":
    case "builtinType":
      return;
    case "call":
      list.push(node.callee);
      return each(node.arguments, list);
    case "member":
      list.push(node.object);
      return one(node.name, list);
    case "subscript":
      list.push(node.object);
      return one(node.index, list);
    case "binary":
    case "assignment":
      list.push(node.left);
      return one(node.right, list);
    case "unary":
    case "delete":
    case "sizeof":
    case "throw":
      return one(node.operand, list);
    case "conditional":
      return each([node.condition, node.whenTrue, node.whenFalse], list);
    case "cast":
      list.push(node.type);
      return one(node.operand, list);
    case "new":
      return each([...node.placement, node.type, node.count, node.initializer], list);
    case "braces":
      one(node.type, list);
      return each(node.elements, list);
    case "lambda":
      for (const capture of node.captures) list.push(capture.target);
      return each([...node.parameters, node.returnType, node.body], list);
    case "initializer":
      return each(node.arguments, list);
    case "otherExpression":
    case "otherType":
    case "otherDeclaration":
      return each(node.operands, list);
    case "namedType":
    case "using":
    case "usingNamespace":
      return one(node.name, list);
    case "decltypeType":
    case "expressionStatement":
      return one(node.expression, list);
    case "pointerType":
    case "referenceType":
      return one(node.target, list);
    case "arrayType":
      list.push(node.target);
      return one(node.size, list);
    case "functionType":
      list.push(node.returnType);
      return each(node.parameters, list);
    case "block":
      return each(node.statements, list);
    case "declarationStatement":
      return each(node.declarations, list);
    case "if":
      one(node.setup, list);
      list.push(node.condition);
      list.push(node.whenTrue);
      return one(node.whenFalse, list);
    case "while":
      list.push(node.condition);
      return one(node.body, list);
    case "doWhile":
      list.push(node.body);
      return one(node.condition, list);
    case "for":
      return each([node.setup, node.condition, node.step, node.body], list);
    case "rangeFor":
      return each([node.setup, ...node.variables, node.range, node.body], list);
    case "switch":
      return each([node.setup, node.condition, node.body], list);
    case "case":
    case "return":
      return one(node.value, list);
    case "try":
      list.push(node.body);
      return each(node.handlers, list);
    case "handler":
      one(node.parameter, list);
      return one(node.body, list);
    case "structuredTry":
      return each([node.body, node.filter, node.handler], list);
    case "macroUse":
      return one(node.body, list);
    case "file":
      return each(node.members, list);
    case "namespace":
      one(node.name, list);
      return each(node.members, list);
    case "class":
      each(node.templateParameters, list);
      one(node.name, list);
      each(node.bases, list);
      return each(node.members, list);
    case "base":
      return one(node.type, list);
    case "enum":
      return each([node.name, node.underlyingType, ...node.enumerators], list);
    case "enumerator":
      list.push(node.name);
      return one(node.value, list);
    case "function":
      each(node.templateParameters, list);
      one(node.returnType, list);
      list.push(node.name);
      each(node.parameters, list);
      each(node.exceptionSpecification?.types, list);
      return one(node.exceptionSpecification?.condition, list);
    case "body":
      each(node.initializers, list);
      return one(node.block, list);
    case "memberInitializer":
      list.push(node.name);
      return one(node.initializer, list);
    case "variable":
    case "alias":
      each(node.templateParameters, list);
      list.push(node.type);
      one(node.name, list);
      return node.kind === "variable" ? one(node.initializer, list) : undefined;
    case "templateParameter":
      return each([node.valueType, node.name, node.defaultArgument], list);
    case "namespaceAlias":
      list.push(node.name);
      return one(node.target, list);
  }
}

function one(node: Node | undefined, list: Node[]): void {
  if (node) list.push(node);
}

function each(nodes: readonly (Node | undefined)[] | undefined, list: Node[]): void {
  if (nodes) for (let index = 0; index < nodes.length; index++) one(nodes[index], list);
}
