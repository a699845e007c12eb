import type { Phrase } from "../parser";
import type { Binary, Expression, Name, OtherExpression, TypeSyntax, Unary } from "../tree";
import { type Cursor, fail } from "./cursor";

/** What one word of an expression's shape stands for. A string is a binary operator. */
export type Piece = Expression | Prefix | Postfix | string | undefined;

export type Prefix = { start: number } & (
  | { prefix: Unary["operator"] | "sizeof" | "co_await" }
  | { prefix: "cast"; type: TypeSyntax }
  | { prefix: "delete"; isArray: boolean; isGlobal: boolean }
);

type Postfix =
  | { postfix: "call"; arguments: Expression[]; end: number }
  | { postfix: "subscript"; index: Expression; end: number }
  | { postfix: "member"; name: Name; isArrow: boolean }
  | { postfix: "++" | "--" | "..."; end: number };

const growsLeftward = new Set(["binary_expression", "call_expression", "field_expression", "subscript_expression"]);

/** Turns tree-sitter's tree of a shape into our nodes. A chain down the left side takes no stack. */
export function lowerExpression(phrase: Phrase, pieces: Piece[], cursor: Cursor): Expression {
  if (phrase.first === phrase.last) return pieces[phrase.first] as Expression;
  if (!growsLeftward.has(phrase.type)) return cursor.nested(() => lowerRightward(phrase, pieces, cursor));

  const chain: Phrase[] = [];
  for (; growsLeftward.has(phrase.type); phrase = phrase.children[0]!) chain.push(phrase);
  let left = lowerExpression(phrase, pieces, cursor);
  for (let link = chain.pop(); link; link = chain.pop()) {
    if (link.type !== "binary_expression") {
      left = applyPostfix(pieces[link.last] as Postfix, left);
      continue;
    }
    const right = link.children[1]!;
    // The grammar reads `a + b = c` as `a + (b = c)`.
    if (right.type === "assignment_expression") fail();
    left = binaryOf(pieces[right.first - 1] as string, left, lowerExpression(right, pieces, cursor));
  }
  return left;
}

export function binaryOf(operator: string, left: Expression, right: Expression): Binary {
  const bindsTighter = (operator === ".*" || operator === "->*") && left.kind === "binary" && !left.parentheses;
  if (bindsTighter && "*/%".includes(left.operator)) {
    return binaryOf(left.operator, left.left, binaryOf(operator, left.right, right));
  }
  const start = startOf(left);
  return { kind: "binary", start, end: endOf(right), parent: undefined, parentheses: undefined, operator, left, right };
}

export function otherExpression(
  start: number,
  end: number,
  isEvaluated: boolean,
  operands: OtherExpression["operands"],
): OtherExpression {
  return { kind: "otherExpression", start, end, parent: undefined, parentheses: undefined, isEvaluated, operands };
}

export function endOf(expression: Expression): number {
  return (expression.parentheses ?? expression).end;
}

function startOf(expression: Expression): number {
  return (expression.parentheses ?? expression).start;
}

function lowerRightward(phrase: Phrase, pieces: Piece[], cursor: Cursor): Expression {
  const operands = phrase.children.map((child) => lowerExpression(child, pieces, cursor));
  const [left, right, last] = operands as [Expression, Expression, Expression];
  if (phrase.type === "pointer_expression") return applyPrefix(pieces[phrase.first] as Prefix, left);
  if (phrase.type === "comma_expression") return binaryOf(",", left, right);

  const start = startOf(left);
  const end = endOf(last ?? right);
  if (phrase.type === "assignment_expression") {
    const operator = pieces[phrase.children[0]!.last + 1] as string;
    return { kind: "assignment", start, end, parent: undefined, parentheses: undefined, operator, left, right };
  }
  if (phrase.type !== "conditional_expression") fail();
  // prettier-ignore
  return { kind: "conditional", start, end, parent: undefined, parentheses: undefined, condition: left, whenTrue: right, whenFalse: last };
}

function applyPrefix(piece: Prefix, operand: Expression): Expression {
  const { start } = piece;
  const end = endOf(operand);
  switch (piece.prefix) {
    case "cast":
      return {
        kind: "cast",
        start,
        end,
        parent: undefined,
        parentheses: undefined,
        style: "c",
        type: piece.type,
        operand,
      };
    case "delete": {
      const { isArray, isGlobal } = piece;
      return { kind: "delete", start, end, parent: undefined, parentheses: undefined, operand, isArray, isGlobal };
    }
    case "sizeof":
      return { kind: "sizeof", start, end, parent: undefined, parentheses: undefined, operand };
    case "co_await":
      return otherExpression(start, end, true, [operand]);
    default:
      return unaryOf(start, end, piece.prefix, operand, false);
  }
}

function applyPostfix(piece: Postfix, object: Expression): Expression {
  const start = startOf(object);
  if (piece.postfix === "member") {
    const { name, isArrow } = piece;
    return { kind: "member", start, end: name.end, parent: undefined, parentheses: undefined, object, isArrow, name };
  }
  const { end } = piece;
  switch (piece.postfix) {
    case "call":
      return {
        kind: "call",
        start,
        end,
        parent: undefined,
        parentheses: undefined,
        callee: object,
        arguments: piece.arguments,
      };
    case "subscript":
      return { kind: "subscript", start, end, parent: undefined, parentheses: undefined, object, index: piece.index };
    case "...":
      return otherExpression(start, end, true, [object]);
    default:
      return unaryOf(start, end, piece.postfix, object, true);
  }
}

function unaryOf(
  start: number,
  end: number,
  operator: Unary["operator"],
  operand: Expression,
  isPostfix: boolean,
): Unary {
  return { kind: "unary", start, end, parent: undefined, parentheses: undefined, operator, operand, isPostfix };
}
