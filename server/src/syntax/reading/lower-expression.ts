import type { Phrase } from "../parser";
import type { Binary, Expression, OtherExpression, TypeSyntax, Unary } from "../tree";
import { type Cursor, fail } from "./cursor";

/** What one word of an expression's shape stands for. A string is an operator. */
export type Piece = Expression | string | undefined;

export type Prefix = { start: number } & (
  | { prefix: Unary["operator"] | "sizeof" | "co_await" }
  | { prefix: "cast"; type: TypeSyntax }
  | { prefix: "delete"; isArray: boolean; isGlobal: boolean }
);

/** Turns tree-sitter's tree of a shape into our nodes. A chain down the left side takes no stack. */
export function lowerExpression(phrase: Phrase, pieces: Piece[], cursor: Cursor): Expression {
  if (phrase.first === phrase.last) return pieces[phrase.first] as Expression;
  if (phrase.type !== "binary_expression") return cursor.nested(() => lowerRightward(phrase, pieces, cursor));

  const chain: Phrase[] = [];
  for (; phrase.type === "binary_expression"; phrase = phrase.children[0]!) chain.push(phrase);
  let left = lowerExpression(phrase, pieces, cursor);
  for (let link = chain.pop(); link; link = chain.pop()) {
    const right = link.children[1]!;
    // The grammar reads `a + b = c` as `a + (b = c)`.
    if (right.type === "assignment_expression") fail();
    left = binaryOf(pieces[right.first - 1] as string, left, lowerExpression(right, pieces, cursor));
  }
  return left;
}

export function infixOf(operator: string, assigns: boolean, left: Expression, right: Expression): Expression {
  if (!assigns) return binaryOf(operator, left, right);
  const start = startOf(left);
  const end = endOf(right);
  return { kind: "assignment", start, end, parent: undefined, parentheses: undefined, operator, left, right };
}

export function binaryOf(operator: string, left: Expression, right: Expression): Binary {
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

function endOf(expression: Expression): number {
  return (expression.parentheses ?? expression).end;
}

export function startOf(expression: Expression): number {
  return (expression.parentheses ?? expression).start;
}

function lowerRightward(phrase: Phrase, pieces: Piece[], cursor: Cursor): Expression {
  const operands = phrase.children.map((child) => lowerExpression(child, pieces, cursor));
  const [left, right, last] = operands as [Expression, Expression, Expression];
  if (phrase.type === "comma_expression") return binaryOf(",", left, right);
  if (phrase.type === "assignment_expression") {
    return infixOf(pieces[phrase.children[0]!.last + 1] as string, true, left, right);
  }
  if (phrase.type !== "conditional_expression") fail();
  const start = startOf(left);
  const end = endOf(last ?? right);
  // prettier-ignore
  return { kind: "conditional", start, end, parent: undefined, parentheses: undefined, condition: left, whenTrue: right, whenFalse: last };
}

export function applyPrefix(piece: Prefix, operand: Expression): Expression {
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

export function unaryOf(
  start: number,
  end: number,
  operator: Unary["operator"],
  operand: Expression,
  isPostfix: boolean,
): Unary {
  return { kind: "unary", start, end, parent: undefined, parentheses: undefined, operator, operand, isPostfix };
}
