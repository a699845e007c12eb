import type { Span } from "../../text/span";
import { lexeme, type Lexeme } from "../lexing/lexemes";
import { readingLimits } from "../limits";
import type { FileReading } from "./file-reading";

/** Thrown where the tokens are not what the reader expects. One object, because a stack trace would cost time. */
const unreadable = new Error("The code cannot be read.");
const endOfRange = lexeme("end", "", 0, 0, -1);

export function fail(): never {
  throw unreadable;
}

/** V8 gives a list that was pushed to room for 17 items. Most of a tree's lists hold one or two, for a long time. */
export function compact<Item>(items: Item[]): Item[] {
  return items.length === 0 ? items : items.slice();
}

/** A position in a range of tokens whose brackets are matched. */
export class Cursor {
  constructor(
    readonly file: FileReading,
    readonly tokens: Lexeme[],
    public at: number,
    readonly end: number,
  ) {}

  get token(): Lexeme {
    return this.at < this.end ? this.tokens[this.at]! : endOfRange;
  }

  get text(): string {
    return this.token.text;
  }

  get isDone(): boolean {
    return this.at >= this.end;
  }

  /** Where the last token taken ends. */
  get lastEnd(): number {
    return this.tokens[this.at - 1]!.end;
  }

  /** Where the next token starts, with the masked macros before it. */
  get nextStart(): number {
    const { masked, start } = this.token;
    return masked ? Math.min(masked[0]!.start, start) : start;
  }

  tokenAt(index: number): Lexeme {
    return index < this.end ? this.tokens[index]! : endOfRange;
  }

  peek(ahead = 1): Lexeme {
    return this.tokenAt(this.at + ahead);
  }

  /** The index after the token, or after its partner if it is an opening bracket. */
  after(index: number): number {
    return index + this.tokenAt(index).width + 1;
  }

  take(): Lexeme {
    return this.at < this.end ? this.tokens[this.at++]! : fail();
  }

  /** Passes a token or a whole bracketed part. */
  skip(): void {
    this.at = Math.min(this.after(this.at), this.end);
  }

  /** Stops at the token, outside brackets, or at the end. */
  skipTo(text: string): void {
    while (!this.isDone && this.text !== text) this.skip();
  }

  sees(text: string): boolean {
    return this.token.text === text;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.at++;
    return true;
  }

  /** For a word that is a keyword in C++ and may be a name in C. */
  acceptKeyword(text: string): boolean {
    return this.token.kind === "keyword" && this.accept(text);
  }

  expect(text: string): Lexeme {
    return this.token.text === text ? this.take() : fail();
  }

  /** Passes a bracketed part and returns a cursor for its inside. */
  enter(opener: "(" | "[" | "{"): Cursor {
    const { width, cut } = this.pass(opener);
    if (!cut) return this.range(this.at - width, this.at - 1);
    // What looked like a function's body is a class's or a lambda's.
    const tokens = this.file.prepareCut(cut);
    return new Cursor(this.file, tokens, 0, tokens.length).enter(opener);
  }

  /** Passes a bracketed part unread and returns its opener. */
  pass(opener: "(" | "[" | "{"): Lexeme {
    const { token } = this;
    if (token.text !== opener || token.width === 0 || this.at + token.width >= this.end) fail();
    this.at += token.width + 1;
    return token;
  }

  range(from: number, to: number): Cursor {
    return new Cursor(this.file, this.tokens, from, to);
  }

  /** Reads all that is left. */
  whole<Result>(read: (cursor: Cursor) => Result): Result {
    const result = read(this);
    return this.isDone ? result : fail();
  }

  /** Reads all that is left as items with commas between them, and perhaps one after them. */
  list<Item>(read: (cursor: Cursor) => Item): Item[] {
    const items: Item[] = [];
    while (!this.isDone) {
      items.push(read(this));
      if (!this.isDone) this.expect(",");
    }
    return compact(items);
  }

  /** Tries one reading of an ambiguous part. If it fails, the cursor is back where it was. */
  attempt<Result>(read: (cursor: Cursor) => Result): Result | undefined {
    // Attempts within attempts could take exponential time.
    if (this.file.attemptsLeft <= 0) return undefined;
    const { at } = this;
    const result = this.recover(read);
    if (result !== undefined) return result;
    this.at = at;
    this.file.attemptsLeft--;
    return undefined;
  }

  /** Undefined on failure, with the cursor where the reader gave up. */
  recover<Result>(read: (cursor: Cursor) => Result): Result | undefined {
    const { depth } = this.file;
    try {
      return this.nested(read);
    } catch (error) {
      if (error !== unreadable) throw error;
      this.file.depth = depth;
      return undefined;
    }
  }

  /** Every recursion among the readers passes through here, which bounds the stack. */
  nested<Result>(read: (cursor: Cursor) => Result): Result {
    if (++this.file.depth > readingLimits.depth) fail();
    const result = read(this);
    this.file.depth--;
    return result;
  }

  spanFrom(start: number): Span {
    return { start, end: this.lastEnd };
  }

  /** Whether a line break stands before the token. Only guesses about unknown macros and errors may ask. */
  startsLine(index: number): boolean {
    const previous = this.tokens[index - 1];
    const token = this.tokens[index];
    if (!previous || !token) return true;
    for (let offset = previous.end; offset < token.start; offset++) {
      const code = this.file.text.charCodeAt(offset);
      if (code === 10 || code === 13) return true;
    }
    return false;
  }

  /** The names of what was masked before each token from `from` to the next one, outside brackets. */
  markersFrom(from: number, markers: string[]): string[] {
    for (let index = from; index <= this.at && index < this.tokens.length; index += this.tokens[index]!.width + 1) {
      const { masked } = this.tokens[index]!;
      if (masked) for (const { name } of masked) markers.push(name);
    }
    return markers;
  }
}
