import type { Span } from "../../text/span";
import { hashWord } from "../outline";
import { Kind, punctuators, TokenTable } from "./tokens";

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const HASH = 35;
const APOSTROPHE = 39;
const STAR = 42;
const DOT = 46;
const SLASH = 47;
const LESS = 60;
const BACKSLASH = 92;

const asciiWordCharacters = Uint8Array.from({ length: 128 }, (_, code) => +/[\w$]/.test(String.fromCharCode(code)));
const punctuatorsByFirst = Array.from({ length: 128 }, (_, code) =>
  punctuators.flatMap((text, index) => (text.charCodeAt(0) === code ? [index] : [])),
);
const literalPrefixes = new Set(["L", "u", "U", "u8", "R", "LR", "uR", "UR", "u8R"]);
const headerDirectives = new Set(["include", "include_next", "import", "using"]);
const lineBreak = /[\r\n]/g;
const rawStringOpener = /"([^\s()\\]{0,16})\(/y;

export interface Lexed {
  tokens: TokenTable;
  /** The start and the end of each comment. */
  comments: number[];
  /** Where the last token or comment ends. */
  end: number;
  isLineStart: boolean;
}

/** Every token, those of directives and dead code too. */
export function lex(text: string): Lexed {
  const lexed = lexPart(new TokenTable(text, text.length), { start: 0, end: text.length }, "line");
  lexed.tokens.words.internalize();
  return lexed;
}

/** Adds the tokens that start in the span. `place` is where the span starts. */
export function lexPart(tokens: TokenTable, span: Span, place: "line" | "code" | "directive"): Lexed {
  const { text } = tokens;
  const { end } = span;
  const comments: number[] = [];
  let isLineStart = place === "line";
  let isInDirective = place === "directive";
  let at = span.start;

  while (at < end) {
    const code = text.charCodeAt(at);
    const start = at;
    if (code <= SPACE) {
      if (code === LF || code === CR) {
        if (isInDirective) tokens.add(Kind.directiveEnd, at, at, 0);
        isInDirective = false;
        isLineStart = true;
      }
      at++;
    } else if (code === SLASH && (text.charCodeAt(at + 1) === SLASH || text.charCodeAt(at + 1) === STAR)) {
      at = commentEnd(text, at);
      comments.push(start, at);
    } else if (code === BACKSLASH && afterSplice(text, at) > at) {
      at = afterSplice(text, at);
    } else if (code >= 127 && !isWordCharacter(code)) {
      at++;
    } else {
      if (code === HASH && isLineStart) {
        tokens.add(Kind.directiveStart, start, ++at, 0);
        isInDirective = true;
      } else {
        at = (isInDirective && addHeaderName(tokens, at)) || addToken(tokens, at, code);
      }
      isLineStart = false;
    }
  }
  if (isInDirective) tokens.add(Kind.directiveEnd, at, at, 0);
  return { tokens, comments, end: at, isLineStart: isLineStart && !isInDirective };
}

/** Each `add…` returns where its token ends, or 0 if there is none. */
function addToken(tokens: TokenTable, start: number, code: number): number {
  const { text } = tokens;
  if (isDigit(code) || (code === DOT && isDigit(text.charCodeAt(start + 1)))) return addNumber(tokens, start);
  if (isWordCharacter(code)) return addWord(tokens, start);
  if (code === QUOTE || code === APOSTROPHE) {
    const end = addQuoted(tokens, start, start);
    if (end) return end;
  }
  for (const spelling of punctuatorsByFirst[code]!) {
    const punctuator = punctuators[spelling]!;
    if (punctuator.length > 1 && !isPunctuatorAt(punctuator, text, start)) continue;
    tokens.add(Kind.punctuation, start, start + punctuator.length, spelling);
    return start + punctuator.length;
  }
  // What follows an unclosed quote is text in mid-typing, and its brackets must not count.
  const end = code === QUOTE ? lineEnd(text, start) : start + 1;
  tokens.add(Kind.punctuation, start, end, 0);
  return end;
}

function addWord(tokens: TokenTable, start: number): number {
  const { text, words } = tokens;
  let hash = 0x811c9dc5 | 0;
  let end = start;
  let code = 0;
  for (; end < text.length && isWordCharacter((code = text.charCodeAt(end))); end++) {
    hash = Math.imul(hash ^ code, 0x01000193);
  }
  if ((code === QUOTE || code === APOSTROPHE) && literalPrefixes.has(text.slice(start, end))) {
    const literalEnd = (text[end - 1] === "R" && addRawString(tokens, start, end)) || addQuoted(tokens, start, end);
    if (literalEnd) return literalEnd;
  }
  if (code === BACKSLASH) return addSplicedWord(tokens, start, end);
  tokens.add(Kind.word, start, end, words.intern(text, start, end, hash));
  return end;
}

function addSplicedWord(tokens: TokenTable, start: number, firstEnd: number): number {
  const { text } = tokens;
  let word = text.slice(start, firstEnd);
  let end = firstEnd;
  for (let next = afterSplice(text, end); isWordCharacter(text.charCodeAt(next)); next = afterSplice(text, end)) {
    end = wordEnd(text, next);
    word += text.slice(next, end);
  }
  tokens.add(Kind.word, start, end, tokens.words.intern(word, 0, word.length, hashWord(word)));
  return end;
}

function addNumber(tokens: TokenTable, start: number): number {
  const { text } = tokens;
  const exponents = (text.charCodeAt(start + 1) | 32) === 120 ? "pP" : "eE";
  let end = start + 1;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (isWordCharacter(code) || code === DOT) continue;
    if (code === APOSTROPHE && isWordCharacter(text.charCodeAt(end + 1))) continue;
    if ((text[end] !== "+" && text[end] !== "-") || !exponents.includes(text[end - 1]!)) break;
  }
  tokens.add(Kind.number, start, end, 0);
  return end;
}

function addQuoted(tokens: TokenTable, start: number, quoteAt: number): number {
  const { text } = tokens;
  const quote = text.charCodeAt(quoteAt);
  let at = quoteAt + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === LF || code === CR) break;
    if (code === BACKSLASH && isEscape(text, at)) at = Math.max(at + 1, afterSplice(text, at) - 1);
    if (code !== quote) continue;
    tokens.add(quote === QUOTE ? Kind.string : Kind.character, start, at + 1, 0);
    return at + 1;
  }
  tokens.hasOpenLiteral ||= at > lineEnd(text, quoteAt);
  return 0;
}

function addRawString(tokens: TokenTable, start: number, quoteAt: number): number {
  rawStringOpener.lastIndex = quoteAt;
  const opener = rawStringOpener.exec(tokens.text);
  if (!opener) return 0;
  const closer = `)${opener[1]}"`;
  const closerAt = tokens.text.indexOf(closer, rawStringOpener.lastIndex);
  tokens.hasOpenLiteral ||= closerAt < 0;
  if (closerAt < 0) return 0;
  tokens.add(Kind.string, start, closerAt + closer.length, 0);
  return closerAt + closer.length;
}

/** A header's name has no escapes and no comments. */
function addHeaderName(tokens: TokenTable, start: number): number {
  const { text, count } = tokens;
  const code = text.charCodeAt(start);
  if ((code !== LESS && code !== QUOTE) || tokens.kinds[count - 2] !== Kind.directiveStart) return 0;
  if (!headerDirectives.has(tokens.textAt(count - 1))) return 0;
  const length = text.slice(start + 1, lineEnd(text, start)).indexOf(code === LESS ? ">" : '"');
  if (length < 0) return 0;
  tokens.add(Kind.string, start, start + length + 2, 0);
  return start + length + 2;
}

function commentEnd(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === STAR) {
    const closer = text.indexOf("*/", start + 2);
    return closer < 0 ? text.length : closer + 2;
  }
  let end = lineEnd(text, start);
  while (end < text.length && isEscape(text, end - 1)) end = lineEnd(text, afterSplice(text, end - 1));
  return end;
}

/** An editor that opens Shift-JIS or GBK as UTF-8 shows some characters as U+FFFD and a backslash. */
function isEscape(text: string, at: number): boolean {
  return text.charCodeAt(at) === BACKSLASH && text[at - 1] !== "\ufffd";
}

function lineEnd(text: string, start: number): number {
  lineBreak.lastIndex = start;
  return lineBreak.test(text) ? lineBreak.lastIndex - 1 : text.length;
}

/** The start of the next line if a backslash at `start` ends this one, else `start`. */
function afterSplice(text: string, start: number): number {
  if (text.charCodeAt(start) !== BACKSLASH) return start;
  let at = start + 1;
  while (text[at] === " " || text[at] === "\t") at++;
  if (text.charCodeAt(at) === CR) return text.charCodeAt(at + 1) === LF ? at + 2 : at + 1;
  return text.charCodeAt(at) === LF ? at + 1 : start;
}

function wordEnd(text: string, start: number): number {
  let end = start;
  while (isWordCharacter(text.charCodeAt(end))) end++;
  return end;
}

function isPunctuatorAt(punctuator: string, text: string, start: number): boolean {
  if (punctuator.charCodeAt(1) !== text.charCodeAt(start + 1)) return false;
  return punctuator.length === 2 || punctuator.charCodeAt(2) === text.charCodeAt(start + 2);
}

/** Outside ASCII, all but the no-break space, the ideographic space and the byte order mark. */
function isWordCharacter(code: number): boolean {
  if (code < 128) return asciiWordCharacters[code] === 1;
  return code >= 128 && code !== 0xa0 && code !== 0x3000 && code !== 0xfeff;
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}
