import type { TokenRange } from "../conditionals/choices";
import { classKeys, type Language, reservedWords } from "./keywords";
import { Kind, Mark, type TokenTable } from "./tokens";

/** The names that a file uses where only a type can stand. */
export class TypeNames {
  /** How often, by name. */
  private readonly uses = new Map<string, number>();
  private readonly answers = new Map<string, boolean>();
  private readonly isNameBySpelling: boolean[];

  constructor(
    private readonly tokens: TokenTable,
    private readonly language: Language,
  ) {
    this.isNameBySpelling = tokens.words.texts.map((word) => !reservedWords[language].has(word));
    this.count({ from: 0, to: tokens.count }, 1);
  }

  has(name: string): boolean {
    const answer = Boolean(this.uses.get(name));
    this.answers.set(name, answer);
    return answer;
  }

  /** Whether all that `has` ever said is still true. */
  keepsAnswers(): boolean {
    for (const [name, answer] of this.answers) if (Boolean(this.uses.get(name)) !== answer) return false;
    return true;
  }

  /** Adds or takes away the uses in the whole file or in one pair of braces. */
  count({ from, to }: TokenRange, weight: 1 | -1): void {
    const { tokens, uses } = this;
    // For each open brace, how many brackets are open in the `typedef` that it holds; -1 outside one.
    const outer: number[] = [];
    let typedefDepth = -1;
    for (let index = from; index < to; index++) {
      if (tokens.kinds[index] === Kind.word) {
        const text = tokens.textAt(index);
        if (text === "typedef") typedefDepth = 0;
        else if (this.isName(index) && this.isType(index, typedefDepth)) uses.set(text, (uses.get(text) ?? 0) + weight);
        continue;
      }
      const mark = tokens.markAt(index);
      if (mark === Mark.openBrace) outer.push(typedefDepth);
      if (mark === Mark.openBrace || mark === Mark.semicolon) typedefDepth = -1;
      else if (mark === Mark.closeBrace) typedefDepth = outer.pop() ?? -1;
      else if (typedefDepth >= 0) typedefDepth += tokens.nestingAt(index);
    }
  }

  private isType(index: number, typedefDepth: number): boolean {
    const previous = this.textAt(index - 1);
    const next = this.textAt(index + 1);
    return (
      (this.isName(index + 1) && !this.isName(index - 1)) ||
      (this.tokens.kinds[index - 1] === Kind.word && classKeys.has(previous)) ||
      (previous === "typename" && next !== "::") ||
      (previous === "using" && next === "=") ||
      (typedefDepth === 0 && (next === ";" || next === ",")) ||
      (typedefDepth >= 0 && previous === "*" && next === ")" && this.textAt(index + 2) === "(") ||
      ((next === "*" || next === "&") && isAfterDeclaratorMark(previous, this.textAt(index + 2)))
    );
  }

  private isName(index: number): boolean {
    const { kinds, spellings, count } = this.tokens;
    if (index < 0 || index >= count || kinds[index] !== Kind.word) return false;
    return (this.isNameBySpelling[spellings[index]!] ??= !reservedWords[this.language].has(this.textAt(index)));
  }

  private textAt(index: number): string {
    return index >= 0 && index < this.tokens.count ? this.tokens.textAt(index) : "";
  }
}

function isAfterDeclaratorMark(beforeName: string, afterMark: string): boolean {
  return [")", ">", ","].includes(afterMark) || [";", "}", "const", "static"].includes(beforeName);
}
