import { readingLimits } from "../limits";
import { parseShape } from "../parser";
import type { Expression } from "../tree";
import { readArguments, readBraces } from "./arguments";
import { type Cursor, fail } from "./cursor";
import {
  applyPrefix,
  binaryOf,
  infixOf,
  lowerExpression,
  otherExpression,
  startOf,
  unaryOf,
  type Piece,
} from "./lower-expression";
import { readName } from "./names";
import { readOperand, readPrefix } from "./operands";
import { readNewType } from "./types";

/**
 * How tree-sitter gets to see each binary operator: as one of its precedence that cannot be taken for anything else.
 */
const binaryWords = new Map(
  Object.entries({
    "/": "* / %",
    "+": "+ -",
    "<<": "<< >>",
    "<=>": "<=>",
    "<=": "< > <= >=",
    "==": "== !=",
    "&": "&",
    "^": "^",
    "|": "|",
    "&&": "&&",
    "||": "||",
    "=": "= += -= *= /= %= <<= >>= &= ^= |=",
  }).flatMap(([word, operators]) => operators.split(" ").map((operator) => [operator, word])),
);

/** With the comma operator. Like all readers, it stops before the first token that cannot continue it. */
export function readExpression(cursor: Cursor): Expression {
  let left = readAssignment(cursor);
  while (cursor.accept(",")) left = binaryOf(",", left, readAssignment(cursor));
  return left;
}

/** Without the comma operator. */
export function readAssignment(cursor: Cursor): Expression {
  return cursor.nested(readOperators);
}

/** Tree-sitter settles how two or more operators between operands nest. It sees every operand as `a`. */
function readOperators(cursor: Cursor): Expression {
  const first = readFactor(cursor);
  let operator = takeInfix(cursor, false);
  if (!operator) return first;

  const pieces: Piece[] = [undefined, first];
  let shape = "return a";
  for (let openConditionals = 0; operator; operator = takeInfix(cursor, openConditionals > 0)) {
    openConditionals += operator === "?" ? 1 : operator === ":" ? -1 : 0;
    shape += ` ${binaryWords.get(operator) ?? operator} a`;
    if (pieces.push(operator, readFactor(cursor)) > readingLimits.phraseTokens) fail();
  }
  if (pieces.length === 4 && pieces[2] !== "?") {
    return infixOf(pieces[2] as string, shape === "return a = a", first, pieces[3] as Expression);
  }
  const statement = parseShape(shape + " ;") ?? fail();
  return lowerExpression(statement.children[0]!, pieces, cursor);
}

function takeInfix(cursor: Cursor, isInConditional: boolean): string | undefined {
  const { kind, text } = cursor.token;
  if (kind !== "punctuation" || text === ";") return undefined;
  if (text === "," || text === ":" ? !isInConditional : text !== "?" && !binaryWords.has(text)) return undefined;
  cursor.take();
  return text === ">" && cursor.accept(">") ? ">>" : text;
}

/** The grammar has no `->*`, which like `.*` binds tighter than any other operator between two operands. */
function readFactor(cursor: Cursor): Expression {
  let factor = readUnary(cursor);
  for (let { text } = cursor; text === ".*" || text === "->*"; { text } = cursor) {
    factor = binaryOf(cursor.take().text, factor, readUnary(cursor));
  }
  return factor;
}

/** An operand with the operators before and after it. */
function readUnary(cursor: Cursor): Expression {
  const prefix = readPrefix(cursor);
  if (prefix) return applyPrefix(prefix, cursor.nested(readUnary));
  let operand = readOperand(cursor);
  for (let count = 0; count < readingLimits.phraseTokens; count++) {
    const longer = readPostfix(cursor, operand);
    if (!longer) return operand;
    operand = longer;
  }
  return fail();
}

function readPostfix(cursor: Cursor, object: Expression): Expression | undefined {
  const { kind, text } = cursor.token;
  if (kind !== "punctuation") return undefined;
  switch (text) {
    case "(": {
      const callee = cursor.tokens[cursor.at - 1]!;
      const values = readArguments(cursor.enter("("), callee);
      // prettier-ignore
      return { kind: "call", start: startOf(object), end: cursor.lastEnd, parent: undefined, parentheses: undefined, callee: object, arguments: values };
    }
    case ".":
    case "->": {
      const isArrow = cursor.take().text === "->";
      const name = readName(cursor, "expression");
      if (name.text === "operator cast") readNewType(cursor);
      // prettier-ignore
      return { kind: "member", start: startOf(object), end: cursor.lastEnd, parent: undefined, parentheses: undefined, object, isArrow, name };
    }
    case "[": {
      const inside = cursor.enter("[");
      const index = inside.whole(inside.sees("{") ? readBraces : readExpression);
      // prettier-ignore
      return { kind: "subscript", start: startOf(object), end: cursor.lastEnd, parent: undefined, parentheses: undefined, object, index };
    }
    case "++":
    case "--":
      return unaryOf(startOf(object), cursor.take().end, text, object, true);
    case "...":
      return otherExpression(startOf(object), cursor.take().end, true, [object]);
    default:
      return undefined;
  }
}
