import { isKnownTypeName } from "../../knowledge/macros-type-names";
import type { Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";
import { matchBrackets } from "../lexing/brackets";
import type { Language } from "../lexing/keywords";
import { type Lexeme, LexemeSource } from "../lexing/lexemes";
import type { Scan } from "../lexing/scan";
import { findTypeNames } from "../lexing/type-names";
import { Expander } from "../macros/expander";
import { MacroTable } from "../macros/macro-table";
import { hashWord, type MacroLookup, mayMention } from "../outline";
import { Cursor } from "./cursor";

const managedWords = ["gcnew", "__gc", "System", "Platform"].map(hashWord);

/** What the readers of one file share. It lives as long as the tree, because bodies are read on demand. */
export class FileReading {
  readonly text: string;
  readonly macros: MacroTable;
  /** Where a macro was masked or expanded. Reading the declarations finds them all. */
  readonly rewritten: Span[] = [];
  /** The tokens of the function bodies met so far. */
  readonly bodyRanges: TokenRange[] = [];
  /** How many statements and members have been given up so far. */
  faults = 0;
  depth = 0;
  attemptsLeft = 0;
  private readonly source: LexemeSource;
  private typeNames: Set<string> | undefined;

  constructor(
    readonly scan: Scan,
    included: MacroLookup,
    readonly language: Language,
  ) {
    this.text = scan.text;
    this.source = new LexemeSource(scan.tokens, language);
    this.macros = new MacroTable(scan.outline.macros, included, this.source);
  }

  /** The tokens of the ranges as plain C++. */
  prepare(ranges: TokenRange[], place: "declarations" | "statements"): { tokens: Lexeme[]; isBalanced: boolean } {
    const expander = new Expander(this.macros, place, place === "declarations" ? this.rewritten : []);
    const tokens = expander.expand(this.source.inRanges(ranges));
    return { tokens, isBalanced: matchBrackets(tokens) };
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
    return (
      (/^_*[A-Z][A-Z\d_]+$|_[A-Z]{2,}_[A-Z]{2,}$/.test(name) && !isKnownTypeName(name)) ||
      this.macros.treatmentOf(name) !== undefined
    );
  }

  get mayBeManaged(): boolean {
    return managedWords.some((hash) => mayMention(this.scan.outline, hash));
  }
}
