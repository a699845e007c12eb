import type { Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";
import { type Language, reservedWords } from "./keywords";
import { Kind, Mark, type TokenTable } from "./tokens";

/** A token on its way to the readers. These exist only while their part of the file is being read. */
export interface Lexeme extends Span {
  kind: "name" | "keyword" | "number" | "string" | "character" | "punctuation" | "end";
  text: string;
  /** Its place in the file's token table, or -1 if a macro produced it. */
  index: number;
  /** For an opening bracket, how many tokens later its partner stands; 0 if it has none. */
  width: number;
  /** For an opening brace whose inside was left out: the tokens from it to its partner, which is next. */
  cut: TokenRange[] | undefined;
  /** The macros and attributes that were taken out or expanded just before it. */
  masked: Masked[] | undefined;
}

export interface Masked extends Span {
  name: string;
}

export function lexeme(kind: Lexeme["kind"], text: string, start: number, end: number, index: number): Lexeme {
  return { kind, text, start, end, index, width: 0, cut: undefined, masked: undefined };
}

const kindNames = ["name", "number", "string", "character", "punctuation"] as const;

/** Makes lexemes of a file's tokens. `>>` becomes two, because it may close two templates. */
export class LexemeSource {
  /** By spelling, each worked out when it is first met. */
  private readonly wordKinds: (Lexeme["kind"] | undefined)[];
  private readonly wordTexts: string[];
  /** The spellings met so far of `and`, `not` and their kin. */
  private readonly operatorWords: number[] = [];

  constructor(
    private readonly table: TokenTable,
    private readonly language: Language,
  ) {
    this.wordTexts = table.words.texts.slice();
    this.wordKinds = new Array(this.wordTexts.length).fill(undefined);
  }

  inRanges(ranges: readonly TokenRange[]): Lexeme[] {
    const lexemes: Lexeme[] = [];
    for (const { from, to } of ranges) this.addRange(lexemes, from, to);
    return lexemes;
  }

  addRange(lexemes: Lexeme[], from: number, to: number): void {
    const { table, wordKinds, wordTexts } = this;
    const { kinds, starts, ends, spellings } = table;
    for (let index = from; index < to; index++) {
      const kind = kinds[index]!;
      const spelling = spellings[index]!;
      const start = starts[index]!;
      const end = ends[index]!;
      if (kind === Kind.word) {
        const wordKind = wordKinds[spelling] ?? this.classify(spelling);
        lexemes.push(lexeme(wordKind, wordTexts[spelling]!, start, end, index));
      } else if (kind === Kind.punctuation && spelling === Mark.shiftRight) {
        lexemes.push(
          lexeme("punctuation", ">", start, end - 1, index),
          lexeme("punctuation", ">", start + 1, end, index),
        );
      } else {
        lexemes.push(lexeme(kindNames[kind]!, table.textAt(index), start, end, index));
      }
    }
  }

  /** The lexemes for one token of a macro's replacement. */
  produce(text: string, { start, end }: Span): Lexeme[] {
    if (text === ">>") return [...this.produce(">", { start, end }), ...this.produce(">", { start, end })];
    const reserved = reservedWords[this.language].get(text);
    return [lexeme(reserved ? kindOfWord(reserved) : kindOfText(text), reserved ?? text, start, end, -1)];
  }

  /** Whether the words mean what they did before the table was edited. */
  keepsMeanings(): boolean {
    return this.operatorWords.every((each) => isUsedAsName(this.table, each) === (this.wordKinds[each] === "name"));
  }

  private classify(spelling: number): Lexeme["kind"] {
    const word = this.table.words.texts[spelling]!;
    let reserved = reservedWords[this.language].get(word);
    if (kindOfWord(reserved) === "punctuation") {
      this.operatorWords.push(spelling);
      if (isUsedAsName(this.table, spelling)) reserved = undefined;
    }
    this.wordTexts[spelling] = reserved ?? word;
    return (this.wordKinds[spelling] = kindOfWord(reserved));
  }
}

/** Visual C++ does not reserve `and`, `not` or `compl`, so its users declare variables by those names. */
function isUsedAsName(table: TokenTable, spelling: number): boolean {
  for (let index = 0; index < table.count - 1; index++) {
    if (table.kinds[index] !== Kind.word || table.spellings[index] !== spelling) continue;
    if ([";", "=", ",", ")", ".", "->"].includes(table.textAt(index + 1))) return true;
  }
  return false;
}

function kindOfWord(reserved: string | undefined): Lexeme["kind"] {
  if (reserved === undefined) return "name";
  return reserved.length > 1 && reserved[1]! >= "A" && reserved !== "||" ? "keyword" : "punctuation";
}

function kindOfText(text: string): Lexeme["kind"] {
  if (/^\.?\d/.test(text)) return "number";
  if (text.length > 1 && text.endsWith('"')) return "string";
  if (text.length > 1 && text.endsWith("'")) return "character";
  return /^[\w$\x80-\uffff]/.test(text) ? "name" : "punctuation";
}
