import type { TokenRange } from "../conditionals/choices";
import { classKeys } from "../lexing/keywords";
import type { Lexeme, LexemeSource } from "../lexing/lexemes";
import { Kind, Mark, type TokenTable } from "../lexing/tokens";
import type { MacroTable } from "../macros/macro-table";

/**
 * Leaves out the inside of whatever looks like a function's body, which is most of a file and of no use among its
 * declarations. A wrong guess costs nothing: a reader that enters such braces gets their tokens then.
 */
export class BodyCutter {
  /** What was left out, each with its braces. */
  readonly cuts: TokenRange[] = [];
  /** What was handed out, in any choice of branches. */
  readonly kept: TokenRange[] = [];
  /** By spelling. */
  private readonly unbalancesBraces: (boolean | undefined)[];

  constructor(
    private readonly table: TokenTable,
    private readonly source: LexemeSource,
    private readonly macros: MacroTable,
  ) {
    this.unbalancesBraces = new Array(table.words.texts.length).fill(undefined);
  }

  whole(ranges: readonly TokenRange[]): Lexeme[] {
    for (const { from, to } of ranges) this.kept.push({ from, to });
    return this.source.inRanges(ranges);
  }

  withoutBodies(ranges: readonly TokenRange[]): Lexeme[] {
    const { table, source } = this;
    const lexemes: Lexeme[] = [];
    let parentheses = 0;
    for (let at = 0; at < ranges.length; at++) {
      let added = ranges[at]!.from;
      let lastCut = added;
      for (let index = added; index < ranges[at]!.to; index++) {
        const mark = table.markAt(index);
        if (mark === Mark.openParenthesis) parentheses++;
        else if (mark === Mark.closeParenthesis) parentheses--;
        if (mark !== Mark.openBrace || parentheses !== 0) continue;

        source.addRange(lexemes, added, (added = index + 1));
        const cut = endsFunctionHead(lexemes) ? this.bodyAt(ranges, at, index) : undefined;
        if (!cut) continue;
        lexemes.at(-1)!.cut = cut;
        at += cut.length - 1;
        this.cuts.push({ from: index, to: cut.at(-1)!.to });
        this.kept.push({ from: lastCut, to: added });
        index = added = lastCut = cut.at(-1)!.to - 1;
      }
      this.kept.push({ from: lastCut, to: ranges[at]!.to });
      source.addRange(lexemes, added, ranges[at]!.to);
    }
    return lexemes;
  }

  /** The tokens from a brace to its partner, unless a macro among them may change which that is. */
  private bodyAt(ranges: readonly TokenRange[], first: number, open: number): TokenRange[] | undefined {
    const { kinds, spellings } = this.table;
    const body: TokenRange[] = [];
    for (let at = first, depth = 0; at < ranges.length; at++) {
      const from = at === first ? open : ranges[at]!.from;
      const { to } = ranges[at]!;
      for (let index = from; index < to; index++) {
        const spelling = spellings[index]!;
        if (kinds[index] === Kind.word && this.mayUnbalanceBraces(spelling)) return undefined;
        if (kinds[index] !== Kind.punctuation) continue;
        if (spelling === Mark.openBrace) depth++;
        else if (spelling === Mark.closeBrace && --depth === 0) return [...body, { from, to: index + 1 }];
      }
      body.push({ from, to });
    }
    return undefined;
  }

  mayUnbalanceBraces(spelling: number): boolean {
    return (this.unbalancesBraces[spelling] ??= this.macros.mayUnbalanceBraces(this.table.words.texts[spelling]!));
  }
}

/** Whether the brace that was added last follows a parameter list, and no class's or namespace's head. */
function endsFunctionHead(lexemes: readonly Lexeme[]): boolean {
  const previous = lexemes.at(-2);
  if (!previous || previous.text === "=" || previous.kind === "string") return false;
  // A brace ends the head of `Shape() : width{0} {`.
  if (previous.text === ")" || previous.text === "const" || previous.text === "}") return true;
  let hasParameters = false;
  for (let index = lexemes.length - 2; index >= 0; index--) {
    const { text } = lexemes[index]!;
    if (text === ";" || text === "{" || text === "}") break;
    if (text === "namespace" || classKeys.has(text)) return false;
    hasParameters ||= text === ")";
  }
  return hasParameters;
}
