import { builtinTypeWords } from "../lexing/keywords";
import type { Lexeme } from "../lexing/lexemes";
import { NameNode } from "../name-node";
import type { Expression, Name, NamePart, TypeSyntax } from "../tree";
import { readTypeArgument, readValueArgument } from "./arguments";
import { compact, type Cursor, fail } from "./cursor";
import { otherType, startsType } from "./types";

/** In an expression, `<` after a name may be a comparison. */
export type NamePlace = "type" | "expression";

const neverInArguments = new Set([";", ")", "]", "}"]);
// prettier-ignore
const unlikelyInArguments = new Set(["||", "?", "=", "==", "!=", "<=", ">=", ".", "->", "<<", "|", "^", "++", "--", "{", ":"]);
/** After a `>` that compares, none of these could follow. */
// prettier-ignore
const startsNoOperand = new Set(["{", ")", ",", ";", "", "]", "}", "&&", "||", "?", ":", "==", "!=", "<=", ">=", "...", "=", ".", "|", "^", "/", "%"]);
const longestArguments = 2000;

export function startsName({ kind, text }: Lexeme): boolean {
  return kind === "name" || text === "::" || text === "operator";
}

export function nameOf({ text, start, end }: Pick<Lexeme, "text" | "start" | "end">): Name {
  return new NameNode(text, start, end);
}

/** A name with its qualifiers. Of a conversion operator it takes only the word `operator`. */
export function readName(cursor: Cursor, place: NamePlace): Name {
  const { start, kind } = cursor.token;
  const next = cursor.peek().text;
  if (kind === "name" && next !== "::" && next !== "<") return nameOf(cursor.take());

  const isGlobal = cursor.accept("::");
  const parts = [readPart(cursor, place)];
  while (cursor.sees("::") && continuesName(cursor.peek()) && parts.at(-1)!.text !== "operator cast") {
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
  if (place === "type" || isSurelyTemplate(cursor, open - 1)) {
    const close = matchingAngle(cursor, open, opensArguments);
    // In `bool_constant<a < b>` only knowing `a` would tell, but its author set the operator off with spaces.
    return close >= 0
      ? close
      : matchingAngle(cursor, open, (_, index) => opensArguments(cursor, index) && !isSpaced(cursor, index));
  }
  const close = matchingAngle(cursor, open, opensArguments);
  if (close < 0) return -1;
  const { text, width } = cursor.tokenAt(close + 1);
  if (startsNoOperand.has(text) || (text === "(" && width === 1)) return close;
  const isVariableTemplate =
    cursor.tokens[open - 1]!.text.endsWith("_v") && cursor.tokenAt(close + 1).kind === "punctuation";
  if (text !== "(" && text !== "::" && !isVariableTemplate) return -1;
  for (let index = open + 1; index < close; index = cursor.after(index))
    if (rulesOutArguments(cursor, index)) return -1;
  return close;
}

function matchingAngle(cursor: Cursor, open: number, opensInner: (cursor: Cursor, index: number) => boolean): number {
  let depth = 1;
  const end = Math.min(cursor.end, open + longestArguments);
  for (let index = open + 1; index < end; index = cursor.after(index)) {
    const { kind, text } = cursor.tokens[index]!;
    if (kind !== "punctuation") continue;
    if (text === "<" && opensInner(cursor, index)) depth++;
    else if (text === ">" && --depth === 0) return index;
    else if (neverInArguments.has(text)) break;
  }
  return -1;
}

function isSpaced({ tokens }: Cursor, index: number): boolean {
  return tokens[index - 1]!.end < tokens[index]!.start && tokens[index]!.end < (tokens[index + 1]?.start ?? 0);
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
  const type = startsType(cursor.token) ? cursor.attempt(readTypeArgument) : undefined;
  return type ?? cursor.attempt(readValueArgument) ?? readHiddenArgument(cursor);
}

/** An argument or a parameter that only a macro in it can make sense of, up to the next comma. */
export function readHiddenArgument(cursor: Cursor): TypeSyntax {
  const { start } = cursor.token;
  let hasMacro = false;
  while (!cursor.isDone && !cursor.sees(",")) {
    hasMacro ||= cursor.token.kind === "name" && cursor.file.mayBeMacro(cursor.text);
    if (cursor.token.kind === "name") cursor.at = nameEnd(cursor, cursor.at, "type");
    else cursor.skip();
  }
  return hasMacro ? otherType(start, cursor.lastEnd, []) : fail();
}

function makeName(parts: NamePart[], start: number, isGlobal: boolean): Name {
  const { text, end, templateArguments, start: lastStart } = parts[parts.length - 1]!;
  const isPlain = parts.length === 1 && lastStart === start && !isGlobal && !templateArguments;
  return new NameNode(text, start, end, isPlain ? undefined : compact(parts), isGlobal);
}
