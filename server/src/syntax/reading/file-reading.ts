import { literalMacros } from "../../knowledge/macros";
import { isKnownTypeName } from "../../knowledge/macros-type-names";
import { overlaps, type Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";
import { SideBySide } from "../conditionals/side-by-side";
import { matchBrackets } from "../lexing/brackets";
import type { Language } from "../lexing/keywords";
import { type Lexeme, LexemeSource } from "../lexing/lexemes";
import type { Scan } from "../lexing/scan";
import { TypeNames } from "../lexing/type-names";
import { Expander } from "../macros/expander";
import { MacroTable } from "../macros/macro-table";
import { hashWord, type MacroLookup, mayDeclare } from "../outline";
import type { Shift } from "../revising/shift";
import { BodyCutter } from "./body-cutter";
import { Cursor } from "./cursor";

const managedWords = ["gcnew", "__gc", "System", "Platform"].map(hashWord);

interface Prepared {
  tokens: Lexeme[];
  isBalanced: boolean;
}

/** What the readers of one file share. It lives as long as the tree, because bodies are read on demand. */
export class FileReading {
  readonly macros: MacroTable;
  readonly cutter: BodyCutter;
  readonly sideBySide: SideBySide;
  /** The tokens of the function bodies met so far. */
  readonly bodyRanges: TokenRange[] = [];
  /** How many statements and members have been given up so far. */
  faults = 0;
  depth = 0;
  attemptsLeft = 0;
  private readonly source: LexemeSource;
  /** Where a macro was masked or expanded among the declarations. */
  private readonly rewritten: Span[] = [];
  private readonly rewrittenInCuts = new Map<TokenRange, Span[]>();
  private readonly macroLikeNames = new Map<string, boolean>();
  private typeNames: TypeNames | undefined;

  constructor(
    readonly path: string,
    readonly scan: Scan,
    included: MacroLookup,
    readonly language: Language,
  ) {
    this.sideBySide = new SideBySide(scan.tokens);
    this.source = new LexemeSource(scan.tokens, language);
    this.macros = new MacroTable(scan.outline.macros, included, this.source);
    this.cutter = new BodyCutter(scan.tokens, this.source, this.macros);
  }

  get text(): string {
    return this.scan.text;
  }

  /** The tokens of the ranges as plain C++, without the insides of function bodies if their braces all pair up. */
  prepareDeclarations(ranges: TokenRange[]): Prepared {
    const prepared = this.expand(this.cutter.withoutBodies(ranges), "declarations", this.rewritten);
    return prepared.isBalanced ? prepared : this.expand(this.cutter.whole(ranges), "declarations", this.rewritten);
  }

  /** What `prepareDeclarations` left out, with its braces. */
  prepareCut(cut: TokenRange[]): Lexeme[] {
    return this.expand(this.cutter.whole(cut), "declarations", this.rewritten).tokens;
  }

  prepareStatements(ranges: TokenRange[]): Prepared {
    return this.expand(this.source.inRanges(ranges), "statements", []);
  }

  /** Whether a macro is masked or expanded in the span. Few ask, so a body is searched only then. */
  touchesMacro(span: Span): boolean {
    const { starts, ends } = this.scan.tokens;
    const touches = (uses: Span[]): boolean => uses.some((use) => overlaps(use, span));
    const isAround = ({ from, to }: TokenRange): boolean => starts[from]! < span.end && span.start < ends[to - 1]!;
    return touches(this.rewritten) || this.cutter.cuts.some((cut) => isAround(cut) && touches(this.rewrittenIn(cut)));
  }

  cursorOver(tokens: Lexeme[]): Cursor {
    this.attemptsLeft = 100 + tokens.length;
    return new Cursor(this, tokens, 0, tokens.length);
  }

  /** By the tables, or by how the file uses the name elsewhere. */
  isTypeName(name: string): boolean {
    return isKnownTypeName(name) || (this.typeNames ??= new TypeNames(this.scan.tokens, this.language)).has(name);
  }

  /** Whether the name is a macro in sight, or is spelled as one by custom. */
  mayBeMacro(name: string): boolean {
    let answer = this.macroLikeNames.get(name);
    if (answer === undefined) {
      const isSpelledSo = /^_*[A-Z][A-Z\d_]+$|_[A-Z]{2,}_[A-Z]{2,}$/.test(name) && !isKnownTypeName(name);
      answer = isSpelledSo || literalMacros.has(name) || this.macros.treatmentOf(name) !== undefined;
      this.macroLikeNames.set(name, answer);
    }
    return answer;
  }

  get mayBeManaged(): boolean {
    return managedWords.some((hash) => mayDeclare(this.scan.outline, hash));
  }

  /**
   * Follows an edit of the tokens in one of the cuts, which `editScan` makes. False if the edit changes a guess that
   * was made from the whole file, so that other code may now read differently.
   */
  follow(cut: TokenRange, shift: Shift, editScan: () => void): boolean {
    const wasManaged = this.mayBeManaged;
    this.typeNames?.count(cut, -1);
    editScan();
    for (const range of this.cutter.cuts) shift.moveRange(range);
    for (const range of this.cutter.kept) shift.moveRange(range);
    shift.moveSpans(this.rewritten);
    this.rewrittenInCuts.clear();
    this.bodyRanges.length = 0;
    this.typeNames?.count(cut, 1);
    return (
      wasManaged === this.mayBeManaged &&
      this.typeNames?.keepsAnswers() !== false &&
      this.source.keepsMeanings() &&
      this.sideBySide.keepsAnswers(cut)
    );
  }

  private rewrittenIn(cut: TokenRange): Span[] {
    let uses = this.rewrittenInCuts.get(cut);
    if (!uses) {
      this.rewrittenInCuts.set(cut, (uses = []));
      this.expand(this.source.inRanges([cut]), "declarations", uses);
    }
    return uses;
  }

  private expand(written: Lexeme[], place: "declarations" | "statements", rewritten: Span[]): Prepared {
    const tokens = new Expander(this.macros, place, rewritten).expand(written);
    return { tokens, isBalanced: matchBrackets(tokens) };
  }
}
