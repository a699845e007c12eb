import { builtinTypeWords } from "../lexing/keywords";
import type { Lexeme } from "../lexing/lexemes";
import type { Expression, Name, NamePart, TypeSyntax } from "../tree";
import { type Cursor, fail } from "./cursor";
import { readAssignment } from "./expressions";
import { readType, startsType } from "./types";

/** In an expression, `<` after a name may be a comparison. */
export type NamePlace = "type" | "expression";

const neverInArguments = new Set([";", ")", "]", "}"]);
// prettier-ignore
const unlikelyInArguments = new Set(["||", "?", "=", "==", "!=", "<=", ">=", ".", "->", "<<", "|", "^", "++", "--", "{", ":"]);
// prettier-ignore
const afterTemplateInExpression = new Set(["(", "::", "{", ")", ",", ";", "", "]", "}", "&&", "||", "?", ":", "==", "!=", "...", "=", ".", "|", "/"]);

export function startsName({ kind, text }: Lexeme): boolean {
  return kind === "name" || text === "::" || text === "operator";
}

export function nameOf({ text, start, end }: Pick<Lexeme, "text" | "start" | "end">): Name {
  return makeName([{ text, start, end, templateArguments: undefined }], start, false);
}

/** A name with its qualifiers. Of a conversion operator it takes only the word `operator`. */
export function readName(cursor: Cursor, place: NamePlace): Name {
  const { start } = cursor.token;
  const isGlobal = cursor.accept("::");
  const parts = [readPart(cursor, place)];
  while (cursor.sees("::") && continuesName(cursor.peek())) {
    cursor.take();
    parts.push(readPart(cursor, place));
  }
  return makeName(parts, start, isGlobal);
}

/** The index after the name at `index`. It stops before `operator`, `~` and `*`, having passed their `::`. */
export function nameEnd(cursor: Cursor, index: number, place: NamePlace): number {
  if (cursor.tokenAt(index).text === "::") index++;
  for (;;) {
    if (cursor.tokenAt(index).text === "template") index++;
    if (cursor.tokenAt(index).kind !== "name") return index;
    index++;
    if (cursor.tokenAt(index).text === "<") index = Math.max(index, closingAngle(cursor, index, place) + 1);
    if (cursor.tokenAt(index).text !== "::") return index;
    index++;
  }
}

/** The index of the `>` that closes the template arguments opened at `open`, or -1 if they are none. */
export function closingAngle(cursor: Cursor, open: number, place: NamePlace): number {
  const isSure = place === "type" || isSurelyTemplate(cursor, open - 1);
  let depth = 0;
  for (let index = open; index < cursor.end && index - open < 4000; index = cursor.after(index)) {
    const { text } = cursor.tokens[index]!;
    if (text === "<") {
      if (index === open || opensArguments(cursor, index)) depth++;
    } else if (text === ">") {
      if (--depth > 0) continue;
      return isSure || afterTemplateInExpression.has(cursor.tokenAt(index + 1).text) ? index : -1;
    } else if (neverInArguments.has(text) || (!isSure && rulesOutArguments(cursor, index))) {
      return -1;
    }
  }
  return -1;
}

function opensArguments(cursor: Cursor, index: number): boolean {
  const { kind, text } = cursor.tokens[index - 1]!;
  return kind === "name" || text === "template" || text.endsWith("_cast");
}

function isSurelyTemplate(cursor: Cursor, nameIndex: number): boolean {
  const first = cursor.tokenAt(nameIndex + 2).text;
  if (cursor.tokens[nameIndex - 1]?.text === "template" || first === "const" || first === "typename") return true;
  return builtinTypeWords.has(first) && cursor.tokenAt(nameIndex + 3).text !== "(";
}

function rulesOutArguments(cursor: Cursor, index: number): boolean {
  const { text, kind } = cursor.tokens[index]!;
  if (text === "&&") return ![">", ",", "..."].includes(cursor.tokenAt(index + 1).text);
  return kind === "string" || unlikelyInArguments.has(text);
}

function continuesName({ kind, text }: Lexeme): boolean {
  return kind === "name" || text === "~" || text === "operator" || text === "template";
}

function readPart(cursor: Cursor, place: NamePlace): NamePart {
  cursor.acceptKeyword("template");
  const first = cursor.take();
  let { text } = first;
  if (text === "~") text += cursor.token.kind === "name" ? cursor.take().text : fail();
  else if (first.kind !== "name") text = text === "operator" ? readOperator(cursor) : fail();

  const close = cursor.sees("<") ? closingAngle(cursor, cursor.at, place) : -1;
  let templateArguments: NamePart["templateArguments"];
  if (close >= 0) {
    templateArguments = cursor.range(cursor.at + 1, close).nested((inside) => inside.list(readTemplateArgument));
    cursor.at = close + 1;
  }
  return { text, start: first.start, end: cursor.lastEnd, templateArguments };
}

function readOperator(cursor: Cursor): string {
  const { kind, text } = cursor.token;
  if (text === "new" || text === "delete" || text === "co_await") {
    cursor.take();
    const isArray = cursor.sees("[") && cursor.token.width === 1;
    if (isArray) cursor.skip();
    return `operator ${text}${isArray ? "[]" : ""}`;
  }
  if (kind === "string") return `operator${cursor.take().text}${cursor.take().text}`;
  if (kind !== "punctuation" || text === "::") return "operator cast";
  cursor.take();
  if (text === "(" || text === "[") return `operator${text}${cursor.expect(text === "(" ? ")" : "]").text}`;
  return text === ">" && cursor.accept(">") ? "operator>>" : `operator${text}`;
}

/** A type if it can be one, else an expression. */
export function readTemplateArgument(cursor: Cursor): TypeSyntax | Expression {
  const readArgument = (inside: Cursor): TypeSyntax => {
    const type = readType(inside);
    return inside.isDone || inside.sees(",") ? type : fail();
  };
  return (startsType(cursor.token) && cursor.attempt(readArgument)) || readAssignment(cursor);
}

function makeName(parts: NamePart[], start: number, isGlobal: boolean): Name {
  const { text, end } = parts[parts.length - 1]!;
  return { kind: "name", start, end, parent: undefined, parentheses: undefined, text, parts, isGlobal };
}
