// Trees as S-expressions, short enough to read in an expectation.

/** Only what is set is shown. A plain name is its text, and a type is written inside out: `(* char)`. */
export function print(node) {
  if (node === undefined) return "_";
  if (Array.isArray(node)) return node.map(print).join(" ");
  const printer = printers[node.kind];
  const text = printer ? printer(node) : `(${node.kind})`;
  if (!node.kind.endsWith("Type")) return text;
  return [node.isConst && "const", node.isVolatile && "volatile", text].filter(Boolean).join("-");
}

function form(...parts) {
  const shown = parts.filter((part) => part !== undefined && part !== false && part !== "");
  return `(${shown
    .map((part) => (typeof part === "string" ? part : print(part)))
    .filter(Boolean)
    .join(" ")})`;
}

function flags(node) {
  const set = Object.keys(node).filter((key) => /^is[A-Z]/.test(key) && node[key] === true);
  const markers = (node.markers ?? []).map((name) => `@${name}`);
  const template = node.templateParameters && `<${print(node.templateParameters)}>`;
  const words = set.map((key) => `:${key.slice(2).toLowerCase()}`);
  return [node.access && `:${node.access}`, ...words, ...markers, template].filter(Boolean).join(" ");
}

const list = (nodes) => `[${print(nodes)}]`;
const prefixed = (node, text) => `${node.encoding === "narrow" ? "" : `${node.encoding}:`}${text}`;

const printers = {
  file: (node) => print(node.members),
  name: (node) =>
    (node.isGlobal ? "::" : "") +
    node.parts
      .map((part) => part.text + (part.templateArguments ? `<${print(part.templateArguments)}>` : ""))
      .join("::"),
  this: () => "this",
  null: () => "null",
  boolean: (node) => String(node.value),
  number: (node) => `${node.value}${node.isInteger ? "" : "~"}${node.suffix}`,
  string: (node) => prefixed(node, `${JSON.stringify(node.value) ?? '"?"'}${node.suffix}`),
  character: (node) => prefixed(node, `'${node.value}'`),
  call: (node) => form("call", node.callee, node.arguments),
  member: (node) => form(node.isArrow ? "->" : ".", node.object, node.name),
  subscript: (node) => form("[]", node.object, node.index),
  unary: (node) => form(node.isPostfix ? `post${node.operator}` : node.operator, node.operand),
  binary: (node) => form(node.operator, node.left, node.right),
  assignment: (node) => form(node.operator, node.left, node.right),
  conditional: (node) => form("?", node.condition, node.whenTrue, node.whenFalse),
  cast: (node) => form(node.style === "c" ? "cast" : node.style, node.type, node.operand),
  new: (node) =>
    form(
      "new",
      flags(node),
      node.placement.length > 0 && list(node.placement),
      node.type,
      node.count,
      node.initializer,
    ),
  delete: (node) => form("delete", flags(node), node.operand),
  sizeof: (node) => form("sizeof", node.operand),
  throw: (node) => form("throw", node.operand),
  braces: (node) =>
    `${node.type ? print(node.type) : ""}{${node.isElided ? `${node.elementCount} elided` : print(node.elements)}}`,
  lambda: (node) => {
    const captures = node.captures.map((each) => (each.isByReference ? "&" : "") + print(each.target));
    return form(
      "lambda",
      `[${[node.defaultCapture ?? [], captures].flat().join(" ")}]`,
      list(node.parameters),
      node.returnType,
      node.body,
    );
  },
  otherExpression: (node) => form("other", node.operands),
  initializer: (node) => form({ copy: "=", parentheses: "parens", braces: "braces" }[node.style], node.arguments),

  namedType: (node) => [node.keyword, node.name && print(node.name)].filter(Boolean).join("-"),
  builtinType: (node) => node.name.replaceAll(" ", "-"),
  autoType: () => "auto",
  decltypeType: (node) => form("decltype", node.expression),
  pointerType: (node) => form("*", node.target),
  referenceType: (node) => form(node.isRvalue ? "&&" : "&", node.target),
  arrayType: (node) => form("array", node.target, node.size),
  functionType: (node) => form("fn", node.returnType, list(node.parameters), node.isVariadic && "..."),
  otherType: (node) => form("type?", node.operands),

  block: (node) => `{${print(node.statements)}}`,
  expressionStatement: (node) => print(node.expression),
  declarationStatement: (node) => print(node.declarations),
  emptyStatement: () => ";",
  if: (node) => form("if", flags(node), node.setup, node.condition, node.whenTrue, node.whenFalse),
  while: (node) => form("while", node.condition, node.body),
  doWhile: (node) => form("do", node.body, node.condition),
  for: (node) => form("for", [node.setup, node.condition, node.step], node.body),
  rangeFor: (node) => form("each", node.setup, node.variables, node.range, node.body),
  switch: (node) => form("switch", node.setup, node.condition, node.body),
  case: (node) => form("case", node.value),
  label: (node) => form("label", node.name),
  goto: (node) => form("goto", node.label),
  return: (node) => form("return", node.value),
  try: (node) => form("try", flags(node), node.body, node.handlers),
  handler: (node) => form("catch", flags(node), node.parameter ?? "...", node.body),
  structuredTry: (node) => form("__try", node.body, node.filter, node.handler),
  macroUse: (node) => form("macro", node.name, node.arguments.length > 0 && `/${node.arguments.length}`, node.body),
  opaque: (node) => form(node.reason),

  namespace: (node) => form("namespace", node.name, flags(node), node.members),
  class: (node) => form(node.keyword, node.name, flags(node), node.bases, node.braces && `{${print(node.members)}}`),
  base: (node) => form("base", node.type, flags(node)),
  enum: (node) => form("enum", node.name, flags(node), node.underlyingType, list(node.enumerators)),
  enumerator: (node) => (node.value ? form("=", node.name, node.value) : print(node.name)),
  function: (node) => {
    const { exceptionSpecification: thrown } = node;
    const specification = thrown && form(thrown.keyword, thrown.types, thrown.condition);
    const role = node.role === "ordinary" ? "function" : node.role === "macro" ? "macro-function" : node.role;
    return form(
      role,
      node.name,
      node.returnType,
      list(node.parameters),
      flags(node),
      node.referenceQualifier,
      specification,
      [...node.bodies],
    );
  },
  body: (node) => print([...node.initializers, node.block]),
  memberInitializer: (node) => form("init", node.name, node.initializer),
  variable: (node) => form("var", [node.name], node.type, flags(node), node.initializer),
  templateParameter: (node) =>
    form([node.name], node.valueType, flags(node), node.defaultArgument && "=", node.defaultArgument),
  alias: (node) => form("alias", node.name, node.type, flags(node)),
  using: (node) => form("using", node.name, flags(node)),
  usingNamespace: (node) => form("using-namespace", node.name),
  namespaceAlias: (node) => form("namespace-alias", node.name, node.target),
  otherDeclaration: (node) => form("other-declaration", node.operands),
};
