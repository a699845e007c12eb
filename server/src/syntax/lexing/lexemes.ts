import type { Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";
import { type Language, reservedWords } from "./keywords";
import { Kind, type TokenTable } from "./tokens";

/** A token on its way to the readers. These exist only while their part of the file is being read. */
export interface Lexeme extends Span {
  kind: "name" | "keyword" | "number" | "string" | "character" | "punctuation" | "end";
  text: string;
  /** Its place in the file's token table, or -1 if a macro produced it. */
  index: number;
  /** For an opening bracket, how many tokens later its partner stands; 0 if it has none. */
  width: number;
  /** The macros and attributes that were taken out or expanded just before it. */
  masked: Masked[] | undefined;
}

export interface Masked extends Span {
  name: string;
}

export function lexeme(kind: Lexeme["kind"], text: string, start: number, end: number, index: number): Lexeme {
  return { kind, text, start, end, index, width: 0, masked: undefined };
}

/** Makes lexemes of a file's tokens. `>>` becomes two, because it may close two templates. */
export class LexemeSource {
  private readonly wordKinds: Lexeme["kind"][] = [];
  private readonly wordTexts: string[] = [];

  constructor(
    private readonly table: TokenTable,
    private readonly language: Language,
  ) {
    for (const word of table.words.texts) {
      let reserved = reservedWords[language].get(word);
      if (kindOfWord(reserved) === "punctuation" && isUsedAsName(table, this.wordTexts.length)) reserved = undefined;
      this.wordKinds.push(kindOfWord(reserved));
      this.wordTexts.push(reserved ?? word);
    }
  }

  inRanges(ranges: TokenRange[]): Lexeme[] {
    const { table } = this;
    const lexemes: Lexeme[] = [];
    for (const { from, to } of ranges) {
      for (let index = from; index < to; index++) {
        const kind = table.kinds[index];
        const start = table.starts[index]!;
        const end = table.ends[index]!;
        if (kind === Kind.word) {
          const spelling = table.spellings[index]!;
          lexemes.push(lexeme(this.wordKinds[spelling]!, this.wordTexts[spelling]!, start, end, index));
          continue;
        }
        const text = table.textAt(index);
        if (kind !== Kind.punctuation) {
          const literal = kind === Kind.number ? "number" : kind === Kind.string ? "string" : "character";
          lexemes.push(lexeme(literal, text, start, end, index));
        } else if (text === ">>") {
          lexemes.push(lexeme("punctuation", ">", start, end - 1, index));
          lexemes.push(lexeme("punctuation", ">", start + 1, end, index));
        } else {
          lexemes.push(lexeme("punctuation", text, start, end, index));
        }
      }
    }
    return lexemes;
  }

  /** The lexemes for one token of a macro's replacement. */
  produce(text: string, { start, end }: Span): Lexeme[] {
    if (text === ">>") return [...this.produce(">", { start, end }), ...this.produce(">", { start, end })];
    const reserved = reservedWords[this.language].get(text);
    return [lexeme(reserved ? kindOfWord(reserved) : kindOfText(text), reserved ?? text, start, end, -1)];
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
