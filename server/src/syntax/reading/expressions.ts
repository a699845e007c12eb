import type { Lexeme } from "../lexing/lexemes";
import { readingLimits } from "../limits";
import { parseShape } from "../parser";
import type { Expression } from "../tree";
import { readArguments, readBraces } from "./arguments";
import { type Cursor, fail } from "./cursor";
import { binaryOf, lowerExpression, type Piece } from "./lower-expression";
import { readName } from "./names";
import { readOperand, readPrefix } from "./operands";

/**
 * How tree-sitter gets to see each binary operator: as one of its precedence that cannot be taken for anything else.
 * The grammar has no `->*`, so `lowerExpression` corrects that one's precedence.
 */
const binaryWords = new Map(
  Object.entries({
    "/": "* / % .* ->*",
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

/** The words that tree-sitter parses, and for each of them what it stands for. */
class Shape {
  text = "return";
  readonly pieces: Piece[] = [undefined];

  add(word: string, piece: Piece): void {
    this.text += " " + word;
    if (this.pieces.push(piece) > readingLimits.phraseTokens) fail();
  }
}

function readOperators(cursor: Cursor): Expression {
  const shape = new Shape();
  let openConditionals = 0;
  for (;;) {
    for (let prefix = readPrefix(cursor); prefix; prefix = readPrefix(cursor)) shape.add("*", prefix);
    shape.add("a", readOperand(cursor));
    while (addPostfix(cursor, shape));

    const { token } = cursor;
    const word = token.kind === "punctuation" ? binaryWords.get(token.text) : undefined;
    if (word) {
      cursor.take();
      const isShift = token.text === ">" && cursor.accept(">");
      shape.add(isShift ? "<<" : word, isShift ? ">>" : token.text);
    } else if (token.text === "?" || (openConditionals > 0 && (token.text === ":" || token.text === ","))) {
      openConditionals += token.text === "?" ? 1 : token.text === ":" ? -1 : 0;
      shape.add(cursor.take().text, token.text);
    } else {
      break;
    }
  }
  if (shape.pieces.length === 2) return shape.pieces[1] as Expression;
  const statement = parseShape(shape.text + " ;") ?? fail();
  return lowerExpression(statement.children[0]!, shape.pieces, cursor);
}

function addPostfix(cursor: Cursor, shape: Shape): boolean {
  const { token } = cursor;
  if (token.kind !== "punctuation") return false;
  switch (token.text) {
    case "(": {
      const callee = cursor.tokens[cursor.at - 1]!;
      const values = readArguments(cursor.enter("("), callee);
      return addCall(shape, { postfix: "call", arguments: values, end: cursor.lastEnd });
    }
    case "[": {
      const inside = cursor.enter("[");
      const index = inside.whole(inside.sees("{") ? readBraces : readExpression);
      shape.add("[", undefined);
      shape.add("a", undefined);
      shape.add("]", { postfix: "subscript", index, end: cursor.lastEnd });
      return true;
    }
    case ".":
    case "->":
      shape.add(".", cursor.take().text);
      shape.add("a", { postfix: "member", name: readName(cursor, "expression"), isArrow: token.text === "->" });
      return true;
    case "++":
    case "--":
    case "...":
      // The grammar gives `a++` the precedence of a prefix operator. A call has the right one.
      return addCall(shape, postfixOperator(cursor.take()));
    default:
      return false;
  }
}

function postfixOperator({ text, end }: Lexeme): Piece {
  return { postfix: text as "++" | "--" | "...", end };
}

function addCall(shape: Shape, piece: Piece): true {
  shape.add("(", undefined);
  shape.add(")", piece);
  return true;
}
