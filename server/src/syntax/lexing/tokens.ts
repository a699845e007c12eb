import { fileLimits, LimitError } from "../limits";
import type { Token } from "../tree";
import { Spellings } from "./spellings";

export const Kind = {
  word: 0,
  number: 1,
  string: 2,
  character: 3,
  punctuation: 4,
  /** The `#` that opens a directive, and the empty token that closes it. */
  directiveStart: 5,
  directiveEnd: 6,
} as const;

const kindNames = ["word", "number", "string", "character", "punctuation"] as const;

/** The first stands for any character that C++ has no use for. Of two with one start, the longer comes first. */
// prettier-ignore
export const punctuators = [
  "", "(", ")", "[", "]", "{", "}", ";", ",", "?", "~", "::", ":", "...", ".*", ".", "->*", "->", "--", "-=", "-",
  "++", "+=", "+", "*=", "*", "/=", "/", "%=", "%", "^=", "^", "&&", "&=", "&", "||", "|=", "|", "!=", "!", "==", "=",
  "<=>", "<<=", "<<", "<=", "<", ">>=", ">>", ">=", ">", "##", "#",
];

/** The spellings of the punctuators that are looked for in the table itself. */
export const Mark = {
  openParenthesis: punctuators.indexOf("("),
  closeParenthesis: punctuators.indexOf(")"),
  openBrace: punctuators.indexOf("{"),
  closeBrace: punctuators.indexOf("}"),
  semicolon: punctuators.indexOf(";"),
  colon: punctuators.indexOf(":"),
  scope: punctuators.indexOf("::"),
  tilde: punctuators.indexOf("~"),
  shiftRight: punctuators.indexOf(">>"),
};

/** A file's tokens in parallel arrays, which cost a quarter of what objects would. */
export class TokenTable {
  count = 0;
  kinds: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;
  /** An index into `words.texts` or `punctuators`. */
  spellings: Int32Array;
  /** A literal was given up after more than one line, so text far below it could still close it. */
  hasOpenLiteral = false;

  /** `length` is how much of the text is to be lexed. */
  constructor(
    public text: string,
    length: number,
    readonly words = new Spellings(),
  ) {
    const capacity = Math.min(64 + (length >> 2), fileLimits.tokens);
    this.kinds = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.spellings = new Int32Array(capacity);
  }

  add(kind: number, start: number, end: number, spelling: number): void {
    if (this.count === this.kinds.length) this.grow();
    const index = this.count++;
    this.kinds[index] = kind;
    this.starts[index] = start;
    this.ends[index] = end;
    this.spellings[index] = spelling;
  }

  move(from: number, to: number): void {
    this.kinds[to] = this.kinds[from]!;
    this.starts[to] = this.starts[from]!;
    this.ends[to] = this.ends[from]!;
    this.spellings[to] = this.spellings[from]!;
  }

  /** Ends the table there, and frees most of the room that was kept for more tokens. */
  truncate(count: number): void {
    const capacity = count + 64;
    this.count = count;
    if (capacity >= this.kinds.length) return;
    this.kinds = this.kinds.slice(0, capacity);
    this.starts = this.starts.slice(0, capacity);
    this.ends = this.ends.slice(0, capacity);
    this.spellings = this.spellings.slice(0, capacity);
  }

  /** Puts the tokens of another table, from its `first` on, in the place of a range, and takes over its text. */
  splice(from: number, to: number, other: TokenTable, first: number): void {
    const added = other.count - first;
    const count = this.count + added - (to - from);
    while (count > this.kinds.length) this.grow();
    for (const column of ["kinds", "starts", "ends", "spellings"] as const) {
      this[column].copyWithin(from + added, to, this.count).set(other[column].subarray(first, other.count), from);
    }
    const { starts, ends } = this;
    const growth = other.text.length - this.text.length;
    for (let index = from + added; index < count; index++) {
      starts[index]! += growth;
      ends[index]! += growth;
    }
    this.count = count;
    this.text = other.text;
  }

  textAt(index: number): string {
    const kind = this.kinds[index];
    const spelling = this.spellings[index]!;
    if (kind === Kind.word) return this.words.texts[spelling]!;
    if (kind === Kind.punctuation && spelling > 0) return punctuators[spelling]!;
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  tokenAt(index: number): Token {
    const kind = kindNames[this.kinds[index]!]!;
    return { kind, text: this.textAt(index), start: this.starts[index]!, end: this.ends[index]! };
  }

  /** The spelling of a punctuator, and 0 for any other token. */
  markAt(index: number): number {
    return this.kinds[index] === Kind.punctuation ? this.spellings[index]! : 0;
  }

  /** 1 for an opening bracket, -1 for a closing one, else 0. */
  nestingAt(index: number): number {
    const spelling = this.spellings[index]!;
    if (this.kinds[index] !== Kind.punctuation || spelling === 0 || spelling > 6) return 0;
    return spelling % 2 === 1 ? 1 : -1;
  }

  /** 1 for an opening brace, -1 for a closing one, else 0. */
  bracesAt(index: number): number {
    const mark = this.markAt(index);
    return mark === Mark.openBrace ? 1 : mark === Mark.closeBrace ? -1 : 0;
  }

  /** The first token that starts at the offset or after it. */
  indexAt(offset: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.starts[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private grow(): void {
    if (this.kinds.length >= fileLimits.tokens) {
      throw new LimitError(`it has more than ${fileLimits.tokens.toLocaleString("en")} tokens`);
    }
    const capacity = Math.min(this.kinds.length * 2, fileLimits.tokens);
    this.kinds = copyInto(new Uint8Array(capacity), this.kinds);
    this.starts = copyInto(new Int32Array(capacity), this.starts);
    this.ends = copyInto(new Int32Array(capacity), this.ends);
    this.spellings = copyInto(new Int32Array(capacity), this.spellings);
  }
}

function copyInto<Numbers extends Uint8Array | Int32Array>(target: Numbers, source: Numbers): Numbers {
  target.set(source);
  return target;
}
