import { literalMacros } from "../../knowledge/macros";
import type { Lexeme } from "../lexing/lexemes";
import type { CharacterLiteral, LiteralEncoding, NumberLiteral, StringLiteral } from "../tree";
import { type Cursor, fail } from "./cursor";

const encodings: Record<string, LiteralEncoding> = { L: "wide", u8: "utf8", u: "utf16", U: "utf32" };
const simpleEscapes: Record<string, string> = {
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const escape = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|[ \t]*(\r\n?|\n)|(.))/gs;
const plainHex = /^0x[\da-f]+$/i;
const numberParts = /^(?:0x([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?|0b([01]+)|(\d*\.?\d*(?:e[+-]?\d+)?))(.*)$/;

export function numberOf({ text, start, end }: Lexeme): NumberLiteral {
  let value = text[0] !== "0" || text.length === 1 ? Number(text) : NaN;
  let isInteger = text.length === 1 || !/[.eE]/.test(text);
  let suffix = "";
  if (Number.isNaN(value) && plainHex.test(text)) {
    value = Number(text);
    isInteger = true;
  } else if (Number.isNaN(value)) {
    const [, hex, fraction, exponent, binary, decimal, rest] = numberParts.exec(
      text.toLowerCase().replaceAll("'", ""),
    )!;
    suffix = rest!;
    isInteger = decimal === undefined ? fraction === undefined && exponent === undefined : !/[.e]/.test(decimal);
    if (hex !== undefined)
      value = parseInt(`0${hex}${fraction ?? ""}`, 16) * 2 ** (+(exponent ?? 0) - 4 * (fraction?.length ?? 0));
    else if (binary !== undefined) value = parseInt(binary, 2);
    else value = isInteger && decimal![0] === "0" ? parseInt(decimal!, 8) : Number(decimal);
  }
  return { kind: "number", start, end, parent: undefined, parentheses: undefined, value, isInteger, suffix };
}

/** At a character literal, bare or in `_T(…)`. */
export function readCharacter(cursor: Cursor): CharacterLiteral {
  const { start } = cursor.token;
  const macro = cursor.token.kind === "name" ? literalMacros.get(cursor.take().text) : undefined;
  const { text } = macro ? cursor.enter("(").whole((inside) => inside.take()) : cursor.take();
  const quote = text.indexOf("'");
  const encoding = macro ?? encodings[text.slice(0, quote)] ?? "narrow";
  const value = [...unescape(text.slice(quote + 1, -1))].reduce((sum, each) => sum * 256 + each.codePointAt(0)!, 0);
  return { kind: "character", start, end: cursor.lastEnd, parent: undefined, parentheses: undefined, encoding, value };
}

export function startsCharacter(cursor: Cursor): boolean {
  return cursor.peek(2).kind === "character" && cursor.peek().width === 2 && literalMacros.has(cursor.text);
}

/** At a name: whether it is the first piece of a string, as in `_T("a")` and `PREFIX "a"`. */
export function startsString(cursor: Cursor): boolean {
  for (let index = cursor.at; cursor.tokenAt(index).kind === "name"; index = afterPiece(cursor, index)) {
    if (isWrappedString(cursor, index) || cursor.tokenAt(afterPiece(cursor, index)).kind === "string") return true;
    if (index - cursor.at > 40) break;
  }
  return false;
}

/** Literals side by side, with any macros among them. */
export function readString(cursor: Cursor): StringLiteral {
  const { start } = cursor.token;
  let encoding: LiteralEncoding = "narrow";
  let value: string | undefined = "";
  let suffix = "";
  while (cursor.token.kind === "string" || cursor.token.kind === "name") {
    const { kind, text } = cursor.token;
    let piece: string | undefined;
    if (kind === "string") {
      const quote = text.indexOf('"');
      const isRaw = text[quote - 1] === "R";
      const fence = isRaw ? text.indexOf("(") - quote : 0;
      encoding = encodings[text.slice(0, isRaw ? quote - 1 : quote)] ?? encoding;
      piece = text.slice(quote + 1 + fence, -1 - fence);
      if (!isRaw) piece = unescape(piece);
      cursor.take();
    } else if (isWrappedString(cursor, cursor.at)) {
      encoding = literalMacros.get(cursor.take().text)!;
      piece = cursor.enter("(").nested((inside) => inside.whole(readString)).value;
    } else if (isSuffix(cursor)) {
      suffix = cursor.take().text;
      continue;
    } else {
      // After a forgotten semicolon, the next statement is no piece of this string.
      if (
        cursor.token.start > start &&
        !cursor.file.mayBeMacro(text) &&
        cursor.startsLine(cursor.at) &&
        !startsString(cursor)
      )
        fail();
      encoding = literalMacros.get(text) ?? encoding;
      cursor.at = afterPiece(cursor, cursor.at);
    }
    value = value === undefined || piece === undefined ? undefined : value + piece;
  }
  const end = cursor.lastEnd;
  return { kind: "string", start, end, parent: undefined, parentheses: undefined, encoding, value, suffix };
}

function afterPiece(cursor: Cursor, nameIndex: number): number {
  return cursor.tokenAt(nameIndex + 1).text === "(" ? cursor.after(nameIndex + 1) : nameIndex + 1;
}

function isWrappedString(cursor: Cursor, index: number): boolean {
  return (
    cursor.tokenAt(index + 2).kind === "string" &&
    cursor.tokenAt(index + 1).text === "(" &&
    literalMacros.has(cursor.tokenAt(index).text)
  );
}

/** Older code writes `"%"PRIu64` with no space, and that is a macro. */
function isSuffix(cursor: Cursor): boolean {
  const previous = cursor.tokens[cursor.at - 1];
  return previous?.kind === "string" && previous.end === cursor.token.start && /^(sv?|_[a-z]\w*)$/.test(cursor.text);
}

function unescape(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(escape, (_, octal, hex, short, long, splice, other) => {
    if (splice) return "";
    if (other) return simpleEscapes[other] ?? other;
    return String.fromCodePoint(Math.min(octal ? parseInt(octal, 8) : parseInt(hex ?? short ?? long, 16), 0x10ffff));
  });
}
