import type { Lexeme } from "../lexing/lexemes";
import type { Braces, Expression, Initializer, TypeSyntax } from "../tree";
import { type Cursor, fail } from "./cursor";
import { readAssignment } from "./expressions";
import { otherExpression } from "./lower-expression";
import { readType } from "./types";

/** A braced list of constants with more tokens than this is not parsed. */
const longestParsedTable = 400;

/** The arguments of a call, whose callee ends with the given token. A macro's need not be expressions. */
export function readArguments(inside: Cursor, callee: Lexeme): Expression[] {
  if (inside.isDone) return [];
  if (callee.kind !== "name" || !takesAnyTokens(inside, callee.text)) return readPlainArguments(inside);
  const values = [readMacroArgument(inside)];
  while (inside.accept(",")) values.push(readMacroArgument(inside));
  return values;
}

/** At `=`, `(` or `{`. */
export function readInitializer(cursor: Cursor): Initializer {
  const { start, text } = cursor.token;
  let style: Initializer["style"] = "copy";
  let values: Expression[];
  if (cursor.accept("=")) {
    values = [readAssignment(cursor)];
  } else if (text === "(") {
    style = "parentheses";
    values = readPlainArguments(cursor.enter("("));
  } else {
    style = "braces";
    const braces = readBraces(cursor);
    values = braces.isElided ? [braces] : braces.elements;
  }
  return { kind: "initializer", start, end: cursor.lastEnd, parent: undefined, style, arguments: values };
}

export function readBraces(cursor: Cursor, type?: TypeSyntax): Braces {
  const { start } = type ?? cursor.token;
  const inside = cursor.enter("{");
  const tableLength = inside.end - inside.at > longestParsedTable ? countConstants(inside) : undefined;
  const elements = tableLength === undefined ? readElements(inside) : [];
  return {
    kind: "braces",
    start,
    end: cursor.lastEnd,
    parent: undefined,
    parentheses: undefined,
    type,
    elements,
    isElided: tableLength !== undefined,
    elementCount: tableLength ?? elements.length,
  };
}

/** An expression that ends its argument. */
export function readValueArgument(cursor: Cursor): Expression {
  const value = readAssignment(cursor);
  return cursor.isDone || cursor.sees(",") ? value : fail();
}

/** A type that ends its argument. */
export function readTypeArgument(cursor: Cursor): TypeSyntax {
  const type = readType(cursor);
  return cursor.isDone || cursor.sees(",") ? type : fail();
}

function takesAnyTokens({ file }: Cursor, name: string): boolean {
  return (
    file.mayBeMacro(name) || name === "va_arg" || name === "offsetof" || name.startsWith("__") || name === "_Generic"
  );
}

function readPlainArguments(inside: Cursor): Expression[] {
  return inside.tokens[inside.end - 1]!.text === "," ? fail() : inside.list(readAssignment);
}

function readMacroArgument(cursor: Cursor): Expression {
  if (cursor.isDone || cursor.sees(",")) return otherExpression(cursor.lastEnd, cursor.lastEnd, true, []);
  const expression = cursor.attempt(readValueArgument);
  if (expression) return expression;

  const { start } = cursor.token;
  const type = cursor.attempt(readTypeArgument);
  if (type) return otherExpression(start, cursor.lastEnd, false, [type]);
  const operands: Expression[] = [];
  // Of `Run(); Check()` or `int size = Size()`, keep what follows each `;` or `=`.
  for (let isFresh = true; !cursor.isDone && !cursor.sees(","); cursor.skip()) {
    const operand = isFresh ? cursor.attempt(readAssignment) : undefined;
    if (operand && (cursor.isDone || cursor.sees(",") || cursor.sees(";"))) operands.push(operand);
    if (cursor.isDone || cursor.sees(",")) break;
    isFresh = cursor.sees(";") || cursor.sees("=");
  }
  return otherExpression(start, cursor.lastEnd, true, operands);
}

function readElements(inside: Cursor): Expression[] {
  const elements: Expression[] = [];
  while (!inside.isDone) {
    const first = inside.token;
    elements.push(readElement(inside));
    // A macro that stands for rows of a table brings its own commas.
    if (!inside.isDone && !inside.accept(",") && !inside.file.mayBeMacro(first.text)) fail();
  }
  return elements;
}

/** A designated element, `.x = 1` or `[2] = 1`, is an `otherExpression`, as its place says nothing of its member. */
function readElement(cursor: Cursor): Expression {
  const { start, text } = cursor.token;
  const isIndexed = text === "[" && ["=", ".", "["].includes(cursor.tokenAt(cursor.after(cursor.at)).text);
  if (text !== "." && !isIndexed) return readAssignment(cursor);
  while (!cursor.isDone && !cursor.accept("=") && !cursor.sees("{")) cursor.skip();
  const value = readAssignment(cursor);
  return otherExpression(start, cursor.lastEnd, true, [value]);
}

/** The number of elements, or undefined if any may be more than a literal or a constant spelled in capitals. */
function countConstants(inside: Cursor): number | undefined {
  const { tokens, at, end } = inside;
  for (let index = at; index < end; index++) {
    const { kind, text } = tokens[index]!;
    if (kind === "keyword" && text !== "true" && text !== "false" && text !== "nullptr") return undefined;
    if (kind === "name" && (tokens[index + 1]!.text === "(" ? text !== "_T" : /[a-z]{2}/.test(text))) return undefined;
    if (text === ";" || text === "=") return undefined;
  }
  let count = tokens[end - 1]!.text === "," ? 0 : 1;
  for (let index = at; index < end; index = inside.after(index)) if (tokens[index]!.text === ",") count++;
  return count;
}
