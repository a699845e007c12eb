import { typeStarters } from "../lexing/keywords";
import type { Cast, Expression, New, TypeSyntax } from "../tree";
import { readBraces, readInitializer } from "./arguments";
import { isCastAt, isTypeInParentheses } from "./casts";
import { type Cursor, fail } from "./cursor";
import { readAssignment, readExpression } from "./expressions";
import { readLambda } from "./lambdas";
import { numberOf, readCharacter, readString, startsCharacter, startsString } from "./literals";
import { otherExpression, type Prefix } from "./lower-expression";
import { closingAngle, readName } from "./names";
import { readSpecifiers } from "./specifiers";
import { namedTypeOf, readNewType, readType, startsType } from "./types";

const unaryOperators = new Set(["*", "&", "!", "~", "-", "+", "++", "--"]);
const endsThrow = new Set([";", ")", ",", ":", ""]);

/** An operator before an operand, if one is next. */
export function readPrefix(cursor: Cursor): Prefix | undefined {
  const { kind, text, start } = cursor.token;
  if (kind !== "punctuation" && kind !== "keyword") return undefined;
  if (unaryOperators.has(text) || text === "co_await" || (text === "sizeof" && !takesParentheses(cursor))) {
    return { prefix: cursor.take().text as "*", start };
  }
  if (text === "(" && isCastAt(cursor)) return { prefix: "cast", start, type: cursor.enter("(").whole(readType) };
  if (text !== "delete" && (text !== "::" || cursor.peek().text !== "delete")) return undefined;

  const isGlobal = cursor.accept("::");
  cursor.take();
  const isArray = cursor.sees("[");
  if (isArray) cursor.enter("[");
  return { prefix: "delete", start, isArray, isGlobal };
}

/** What an operator can apply to: a name, a literal, or a construct that brings its own ends. */
export function readOperand(cursor: Cursor): Expression {
  const { kind, text } = cursor.token;
  if (kind === "name") return readNameOrLiteral(cursor);
  if (kind === "number") return numberOf(cursor.take());
  if (kind === "string") return readString(cursor);
  if (kind === "character") return readCharacter(cursor);
  if (kind === "keyword") return readKeywordOperand(cursor);
  if (text === "(") return readParenthesized(cursor);
  if (text === "{") return readBraces(cursor);
  if (text === "[") return readLambda(cursor);
  if (text === "::") return cursor.peek().text === "new" ? readNew(cursor) : readNamed(cursor);
  return fail();
}

function readNameOrLiteral(cursor: Cursor): Expression {
  const { text } = cursor.token;
  if (text === "NULL" || text === "TRUE" || text === "FALSE") return readKeywordOperand(cursor);
  const next = cursor.peek();
  if (next.kind === "punctuation" && next.text !== "(" && next.text !== "{") return readNamed(cursor);
  if (startsString(cursor)) return readString(cursor);
  if (text === "requires" && (cursor.peek().text === "{" || cursor.tokenAt(cursor.after(cursor.at + 1)).text === "{")) {
    const { start } = cursor.take();
    cursor.skipTo("{");
    cursor.skip();
    return otherExpression(start, cursor.lastEnd, false, []);
  }
  if (startsCharacter(cursor)) return readCharacter(cursor);
  return isBeforeMacro(cursor) ? readMacrosInRow(cursor) : readNamed(cursor);
}

function isBeforeMacro(cursor: Cursor): boolean {
  const next = cursor.tokenAt(cursor.peek().text === "(" ? cursor.after(cursor.at + 1) : cursor.at + 1);
  return next.kind === "name" && cursor.file.mayBeMacro(cursor.text) && cursor.file.mayBeMacro(next.text);
}

/** `VTS_I4 VTS_BSTR`: macros side by side that bring what joins them. */
function readMacrosInRow(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const operands: Expression[] = [];
  while (cursor.token.kind === "name" && cursor.file.mayBeMacro(cursor.text)) {
    const { at } = cursor;
    cursor.take();
    if (cursor.sees("(")) cursor.skip();
    operands.push(cursor.range(at, cursor.at).whole(readAssignment));
  }
  return otherExpression(start, cursor.lastEnd, true, operands);
}

function readNamed(cursor: Cursor): Expression {
  const name = readName(cursor, "expression");
  if (name.text === "operator cast") readNewType(cursor);
  return cursor.sees("{") ? readBraces(cursor, namedTypeOf(name)) : name;
}

function readKeywordOperand(cursor: Cursor): Expression {
  const { text, start, end } = cursor.token;
  if (text === "new") return readNew(cursor);
  if (text === "operator") return readNamed(cursor);
  if (typeStarters.has(text)) return readConversion(cursor);
  cursor.take();
  switch (text) {
    case "this":
      return { kind: "this", start, end, parent: undefined, parentheses: undefined };
    case "nullptr":
    case "NULL":
      return { kind: "null", start, end, parent: undefined, parentheses: undefined };
    case "true":
    case "TRUE":
    case "false":
    case "FALSE":
      return { kind: "boolean", start, end, parent: undefined, parentheses: undefined, value: text.length === 4 };
    case "throw": {
      const operand = endsThrow.has(cursor.text) ? undefined : readAssignment(cursor);
      return { kind: "throw", start, end: cursor.lastEnd, parent: undefined, parentheses: undefined, operand };
    }
    case "co_yield": {
      const operand = readAssignment(cursor);
      return otherExpression(start, cursor.lastEnd, true, [operand]);
    }
    case "sizeof":
    case "alignof":
    case "noexcept":
    case "typeid": {
      const isSize = text === "sizeof" && !cursor.accept("...");
      const operand = readTypeOrExpression(cursor);
      if (!isSize) return otherExpression(start, cursor.lastEnd, text === "typeid", [operand]);
      return { kind: "sizeof", start, end: cursor.lastEnd, parent: undefined, parentheses: undefined, operand };
    }
    default:
      return text.endsWith("_cast") ? readNamedCast(cursor, text as Cast["style"], start) : fail();
  }
}

/** `sizeof (a)[0]` measures the element. */
function takesParentheses(cursor: Cursor): boolean {
  const next = cursor.peek().text;
  return (
    next === "..." || (next === "(" && !["[", "->", "."].includes(cursor.tokenAt(cursor.after(cursor.at + 1)).text))
  );
}

/** In parentheses. A bare name is taken for an expression. */
export function readTypeOrExpression(cursor: Cursor): TypeSyntax | Expression {
  const isType = isTypeInParentheses(cursor) === "surely";
  return cursor.enter("(").whole<TypeSyntax | Expression>(isType ? readType : readExpression);
}

function readNamedCast(cursor: Cursor, style: Cast["style"], start: number): Cast {
  const close = cursor.sees("<") ? closingAngle(cursor, cursor.at, "type") : -1;
  const type = close < 0 ? fail() : cursor.range(cursor.at + 1, close).whole(readType);
  cursor.at = close + 1;
  const operand = cursor.enter("(").whole(readExpression);
  return { kind: "cast", start, end: cursor.lastEnd, parent: undefined, parentheses: undefined, style, type, operand };
}

/** `int(x)`, `typename T::U(x)`, `decltype(a){}` and the like. */
function readConversion(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const type = readSpecifiers(cursor, "type").makeType() ?? fail();
  if (cursor.sees("{")) return readBraces(cursor, type);
  if (!cursor.sees("("))
    return type.kind === "otherType" ? otherExpression(start, cursor.lastEnd, true, [type]) : fail();
  const values = readInitializer(cursor).arguments;
  const end = cursor.lastEnd;
  if (type.kind !== "builtinType" || values.length !== 1) return otherExpression(start, end, true, [type, ...values]);
  return {
    kind: "cast",
    start,
    end,
    parent: undefined,
    parentheses: undefined,
    style: "functional",
    type,
    operand: values[0]!,
  };
}

function readParenthesized(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const inside = cursor.enter("(");
  const end = cursor.lastEnd;
  if (isFold(inside)) return otherExpression(start, end, true, readFoldOperands(inside));
  // GNU's statement expression has no node of ours.
  if (inside.sees("{") && inside.tokenAt(inside.end - 2).text === ";") fail();
  const expression = inside.whole(readExpression);
  expression.parentheses = { start, end };
  return expression;
}

function isFold(inside: Cursor): boolean {
  for (let index = inside.at; index < inside.end; index = inside.after(index)) {
    if (inside.tokens[index]!.text !== "...") continue;
    const { kind, text } = inside.tokens[index - 1]!;
    if (kind === "punctuation" && !")]>".includes(text)) return true;
  }
  return false;
}

function readFoldOperands(inside: Cursor): Expression[] {
  const { at, end } = inside;
  inside.skipTo("...");
  const sides = [inside.range(at, inside.at - 1), inside.range(inside.at + 2, end)];
  return sides.filter((side) => !side.isDone).map((side) => side.whole(readExpression));
}

function readNew(cursor: Cursor): New {
  const { start } = cursor.token;
  const isGlobal = cursor.accept("::");
  cursor.take();
  const following = cursor.tokenAt(cursor.after(cursor.at));
  const isPlaced =
    cursor.sees("(") && (startsType(following) || (following.text === "(" && !isTypeInParentheses(cursor)));
  const placement = isPlaced ? readInitializer(cursor).arguments : [];
  let type = cursor.sees("(") ? cursor.enter("(").whole(readType) : readNewType(cursor);

  const sizes: { size: Expression | undefined; end: number }[] = [];
  while (cursor.sees("[")) {
    const inside = cursor.enter("[");
    sizes.push({ size: inside.isDone ? undefined : inside.whole(readExpression), end: cursor.lastEnd });
  }
  const outermost = sizes.shift();
  let count = outermost && (outermost.size ?? otherExpression(outermost.end - 1, outermost.end - 1, false, []));
  for (const { size } of sizes.reverse()) {
    const end = cursor.lastEnd;
    type = {
      kind: "arrayType",
      start: type.start,
      end,
      parent: undefined,
      isConst: false,
      isVolatile: false,
      target: type,
      size,
    };
  }
  if (!count && type.kind === "arrayType") [count, type] = [type.size, type.target];
  const initializer = cursor.sees("(") || cursor.sees("{") ? readInitializer(cursor) : undefined;
  const end = cursor.lastEnd;
  return {
    kind: "new",
    start,
    end,
    parent: undefined,
    parentheses: undefined,
    type,
    count,
    placement,
    initializer,
    isGlobal,
  };
}
