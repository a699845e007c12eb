import { isKnownTypeName } from "../../knowledge/macros-type-names";
import { overlaps, type Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";
import { matchBrackets } from "../lexing/brackets";
import type { Language } from "../lexing/keywords";
import { type Lexeme, LexemeSource } from "../lexing/lexemes";
import type { Scan } from "../lexing/scan";
import { findTypeNames } from "../lexing/type-names";
import { Expander } from "../macros/expander";
import { MacroTable } from "../macros/macro-table";
import { hashWord, type MacroLookup, mayMention } from "../outline";
import { BodyCutter } from "./body-cutter";
import { Cursor } from "./cursor";

const managedWords = ["gcnew", "__gc", "System", "Platform"].map(hashWord);

interface Prepared {
  tokens: Lexeme[];
  isBalanced: boolean;
}

/** What the readers of one file share. It lives as long as the tree, because bodies are read on demand. */
export class FileReading {
  readonly text: string;
  readonly macros: MacroTable;
  /** The tokens of the function bodies met so far. */
  readonly bodyRanges: TokenRange[] = [];
  /** How many statements and members have been given up so far. */
  faults = 0;
  depth = 0;
  attemptsLeft = 0;
  private readonly source: LexemeSource;
  private readonly cutter: BodyCutter;
  /** Where a macro was masked or expanded among the declarations. */
  private readonly rewritten: Span[] = [];
  private readonly rewrittenInCuts = new Map<TokenRange, Span[]>();
  private readonly macroLikeNames = new Map<string, boolean>();
  private typeNames: Set<string> | undefined;

  constructor(
    readonly scan: Scan,
    included: MacroLookup,
    readonly language: Language,
  ) {
    this.text = scan.text;
    this.source = new LexemeSource(scan.tokens, language);
    this.macros = new MacroTable(scan.outline.macros, included, this.source);
    this.cutter = new BodyCutter(scan.tokens, this.source, this.macros);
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
    return isKnownTypeName(name) || (this.typeNames ??= findTypeNames(this.scan.tokens, this.language)).has(name);
  }

  /** Whether the name is a macro in sight, or is spelled as one by custom. */
  mayBeMacro(name: string): boolean {
    let answer = this.macroLikeNames.get(name);
    if (answer === undefined) {
      const isSpelledSo = /^_*[A-Z][A-Z\d_]+$|_[A-Z]{2,}_[A-Z]{2,}$/.test(name) && !isKnownTypeName(name);
      this.macroLikeNames.set(name, (answer = isSpelledSo || this.macros.treatmentOf(name) !== undefined));
    }
    return answer;
  }

  get mayBeManaged(): boolean {
    return managedWords.some((hash) => mayMention(this.scan.outline, hash));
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
