import { typeStarters } from "../lexing/keywords";
import type { Declaration, ExceptionSpecification, FunctionDeclaration, Name, TypeSyntax, Variable } from "../tree";
import { readInitializer } from "./arguments";
import { type Cursor, fail } from "./cursor";
import { blockScope, readDeclaration, type Scope, skipRequiresClause } from "./declarations";
import { readExpression } from "./expressions";
import { FunctionNode } from "./function-node";
import { readQualifiedMacroUse } from "./macro-members";
import { nameEnd, nameOf, readName } from "./names";
import { readParameters } from "./parameters";
import type { Specifiers } from "./specifiers";
import { builtinType, otherType, readNewType, readType } from "./types";
import { makeVariable } from "./variables";

/** A function up to its parameters. `from` is the first token after the specifiers. */
interface Head {
  name: Name;
  type: TypeSyntax | undefined;
  role: FunctionDeclaration["role"];
  from: number;
}

/** A function with no return type before its name, if one is next. */
export function readSpecialFunction(cursor: Cursor, specifiers: Specifiers, scope: Scope): Declaration | undefined {
  const from = cursor.at;
  const end = nameEnd(cursor, from, "type");
  const next = cursor.tokenAt(end);
  const operand = cursor.tokenAt(end + 1);
  const isConversion =
    next.text === "operator" && (operand.kind === "name" || operand.text === "::" || typeStarters.has(operand.text));
  if (specifiers.hasType && !isConversion && next.text !== "~" && !namesConstructor(cursor, end, scope))
    return undefined;
  if (specifiers.hasType) specifiers.markers.push(cursor.tokens[specifiers.typeFrom]!.text);

  const isConstructor = namesConstructor(cursor, end, scope);
  if (!isConstructor && end === from + 1 && next.text === "(" && cursor.file.mayBeMacro(cursor.text)) {
    return readQualifiedMacroUse(cursor);
  }
  const name = readName(cursor, "type");
  if (isConversion) {
    const type = readNewType(cursor);
    return readFunction(cursor, { name, type, role: "conversion", from }, specifiers);
  }
  if (isConstructor || name.text.startsWith("~")) {
    return readFunction(
      cursor,
      { name, type: undefined, role: isConstructor ? "constructor" : "destructor", from },
      specifiers,
    );
  }
  const type = builtinType(name.start, name.start, "int");
  return readFunction(cursor, { name, type, role: "ordinary", from }, specifiers);
}

/** At `(` after a declared name: whether it holds parameters, and not the arguments of an initializer. */
export function startsParameters(cursor: Cursor, type: TypeSyntax, specifiers: Specifiers, scope: Scope): boolean {
  const next = cursor.tokenAt(cursor.after(cursor.at)).text;
  const isVoid = type.kind === "builtinType" && type.name === "void";
  if (scope.kind === "class" || cursor.token.width === 1 || isVoid) return true;
  if (scope.kind === "block" && specifiers.has("extern")) return true;
  if (scope.kind === "namespace" && next !== ";" && next !== ",") return true;

  const trial = cursor.range(cursor.at, cursor.end);
  if (scope.kind === "block")
    return startsWithDeclaration(trial.enter("(")) && !cursor.range(cursor.at, cursor.end).attempt(readInitializer);
  const list = trial.attempt(() => readParameters(trial.enter("(")));
  if (!list) return false;
  const isTelling = ({ name, type }: Variable): boolean =>
    name !== undefined ||
    (type.kind === "namedType"
      ? !type.name || type.isConst || cursor.file.isTypeName(type.name.text)
      : type.kind !== "functionType");
  if (list.parameters.length === 0 || list.parameters.some(isTelling)) return true;
  // `int Count(Shape);` is likelier than `int count(initial);`, and `Lock guard(mutex);` than `Lock Make(Mutex);`.
  const isScalar = type.kind !== "namedType" || specifiers.has("inline");
  return isScalar && !type.isConst && !specifiers.has("constexpr");
}

/** From the parameter list to the end of the body, or up to the semicolon. */
export function readFunction(cursor: Cursor, head: Head, specifiers: Specifiers): FunctionDeclaration {
  const { name, type, role } = head;
  const isComplete = type?.kind === "functionType";
  // In `void PREFIXED(start)(int speed)`, a macro makes the name.
  if (!isComplete && cursor.tokenAt(cursor.after(cursor.at)).text === "(" && cursor.file.mayBeMacro(name.text))
    cursor.skip();
  const { start } = isComplete ? name : cursor.token;
  const open = cursor.at;
  const { parameters, isVariadic } = isComplete ? type : readParameters(cursor.enter("("));
  const node = new FunctionNode(name, role, cursor.spanFrom(start));
  node.returnType = isComplete ? type.returnType : type;
  node.parameters = parameters;
  node.isVariadic = isVariadic;
  node.markers = [...specifiers.markers];
  node.isStatic = specifiers.has("static");
  node.isConstexpr = specifiers.has("constexpr") || specifiers.has("consteval");
  node.isInline = specifiers.has("inline");
  node.isExplicit = specifiers.has("explicit");
  node.isFriend = specifiers.has("friend");
  node.isVirtual = specifiers.has("virtual");

  if (!isComplete && hasOldStyleParameters(cursor, open)) readOldStyleParameters(cursor, node);
  while (readTailPart(cursor, node));
  cursor.markersFrom(cursor.after(head.from), node.markers);
  if (cursor.accept("=")) {
    const { text } = cursor.take();
    node.isDeleted = text === "delete";
    node.isDefaulted = text === "default";
    node.isPure = !node.isDeleted && !node.isDefaulted;
  }
  if (cursor.sees("{") || cursor.sees(":") || cursor.sees("try")) node.takeBody(cursor);
  return node;
}

function namesConstructor(cursor: Cursor, end: number, scope: Scope): boolean {
  if (cursor.tokenAt(end).text !== "(") return false;
  const parts: string[] = [];
  for (let index = cursor.at, depth = 0; index < end; index = cursor.after(index)) {
    const { kind, text } = cursor.tokens[index]!;
    depth += text === "<" ? 1 : text === ">" ? -1 : 0;
    if (kind === "name" && depth === 0) parts.push(text);
  }
  return parts.length > 0 && parts.at(-1) === (parts.at(-2) ?? scope.className);
}

/** A cheap test that spares the usual `T x(a, b);` a second reading. */
function startsWithDeclaration(inside: Cursor): boolean {
  if (inside.token.kind === "keyword") return typeStarters.has(inside.text);
  const end = nameEnd(inside, inside.at, "expression");
  const { kind, text } = inside.tokenAt(end);
  return end > inside.at && (kind === "name" || text === "*" || text === "&" || text === "const");
}

function readTailPart(cursor: Cursor, node: FunctionNode): boolean {
  const { kind, text } = cursor.token;
  if (text === "const" || text === "volatile") {
    node[cursor.take().text === "const" ? "isConst" : "isVolatile"] = true;
  } else if (text === "&" || text === "&&") {
    node.referenceQualifier = cursor.take().text as "&" | "&&";
  } else if (text === "throw" || text === "noexcept") {
    node.exceptionSpecification = readExceptionSpecification(cursor);
  } else if (cursor.accept("->")) {
    node.returnType = readType(cursor);
  } else if (text === "requires") {
    skipRequiresClause(cursor);
    return true;
  } else {
    return (kind === "name" || text === "asm") && readTailWord(cursor, node);
  }
  node.declaratorEnd = cursor.lastEnd;
  return true;
}

function readTailWord(cursor: Cursor, node: FunctionNode): boolean {
  const { text, start, end } = cursor.token;
  const isKeyword = ["override", "final", "sealed", "abstract", "asm"].includes(text);
  const isLast = [";", "{"].includes(cursor.peek().text);
  if (!isKeyword && !cursor.file.mayBeMacro(text) && !text.startsWith("__") && !(isLast && text.includes("_")))
    return false;
  cursor.take();
  if (!isKeyword) node.markers.push(text);
  node.isOverride ||= /(^|_)override_*$/i.test(text);
  node.isFinal ||= /(^|_)(final|sealed)_*$/i.test(text);
  node.isPure ||= text === "PURE" || text === "abstract";
  if (cursor.sees("(")) {
    cursor.skip();
  } else if (/NO(EXCEPT|THROW)_*$/.test(text)) {
    node.exceptionSpecification = { keyword: "noexcept", types: [], condition: undefined, start, end };
    node.declaratorEnd = end;
  }
  return true;
}

function readExceptionSpecification(cursor: Cursor): ExceptionSpecification {
  const { start, text } = cursor.take();
  const inside = text === "throw" || cursor.sees("(") ? cursor.enter("(") : undefined;
  const readThrown = (list: Cursor): TypeSyntax =>
    list.sees("...") ? otherType(list.token.start, list.take().end, []) : readType(list);
  if (text === "throw")
    return { keyword: "throw", types: inside!.list(readThrown), condition: undefined, start, end: cursor.lastEnd };
  return { keyword: "noexcept", types: [], condition: inside?.whole(readExpression), start, end: cursor.lastEnd };
}

/** `f(a, b) int a; char* b; {`. */
function hasOldStyleParameters(cursor: Cursor, open: number): boolean {
  const { kind, text } = cursor.token;
  if ((kind !== "name" && !typeStarters.has(text) && text !== "register") || cursor.at === open + 2) return false;
  const names: string[] = [];
  for (let index = open + 1; index < cursor.at; index += 2) {
    if (cursor.tokens[index]!.kind !== "name" || !",)".includes(cursor.tokens[index + 1]!.text)) return false;
    names.push(cursor.tokens[index]!.text);
  }
  const rest = cursor.range(cursor.at, Math.min(cursor.end, cursor.at + 20 * names.length + 20));
  rest.skipTo("{");
  return !rest.isDone && cursor.tokens[rest.at - 1]!.text === ";";
}

function readOldStyleParameters(cursor: Cursor, node: FunctionNode): void {
  const declared: Variable[] = [];
  while (!cursor.sees("{")) {
    for (const each of readDeclaration(cursor, blockScope)) if (each.kind === "variable") declared.push(each);
  }
  node.parameters = node.parameters.map(({ type, start, end }) => {
    const { text } = type.kind === "namedType" && type.name ? type.name : fail();
    const name = nameOf({ text, start, end });
    return (
      declared.find((each) => each.name?.text === text) ??
      makeVariable(name, builtinType(start, start, "int"), undefined, { start, end })
    );
  });
}
