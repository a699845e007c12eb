import type { Span } from "../../text/span";
import { findCloser } from "../lexing/brackets";
import { lexeme, type Lexeme, type Masked } from "../lexing/lexemes";
import { fileLimits, readingLimits } from "../limits";
import type { MacroDefinition } from "../outline";
import type { MacroTable, Treatment } from "./macro-table";

/** Rewrites tokens so that they are plain C++: takes out decorations and expands the macros that shape the grammar. */
export class Expander {
  private output: Lexeme[] = [];
  private pending: Masked[] | undefined;
  private readonly active: string[] = [];
  private budget = readingLimits.totalExpansionTokens;
  private useBudget = 0;

  /** `rewritten` collects the spans where the result differs from the text. */
  constructor(
    private readonly table: MacroTable,
    private readonly place: "declarations" | "statements",
    private readonly rewritten: Span[],
  ) {}

  expand(tokens: Lexeme[]): Lexeme[] {
    this.rewrite(tokens);
    return this.output;
  }

  /** A macro's replacement with its parameters left as names. */
  preview(definition: MacroDefinition): Lexeme[] {
    // After every definition. `Infinity` would make V8 store all offsets as boxed doubles.
    const nowhere = { start: fileLimits.characters, end: fileLimits.characters };
    const placeholders = (definition.parameters ?? []).map((name) =>
      this.table.source.produce(parameterName(name), nowhere),
    );
    this.budget = readingLimits.expansionTokens;
    return this.expand(this.substitute(definition, placeholders, nowhere));
  }

  private rewrite(tokens: Lexeme[]): void {
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]!;
      let last = -1;
      if (token.kind === "name") {
        const treatment = this.table.treatmentOf(token.text);
        if (treatment) last = this.apply(treatment, tokens, index);
      } else if (token.text === "[" && tokens[index + 1]?.text === "[") {
        last = this.maskAttribute(tokens, index);
      }
      if (last >= 0) {
        index = last;
        continue;
      }
      token.masked = this.pending;
      this.pending = undefined;
      this.output.push(token);
    }
  }

  /** Returns the index of the use's last token, or -1 to leave the name in place. */
  private apply(treatment: Treatment, tokens: Lexeme[], index: number): number {
    if (treatment.action === "keep") return -1;
    const next = tokens[index + 1];
    if (treatment.action === "expand") return this.expandUse(treatment, tokens, index);
    if (treatment.onlyBeforeWord && next?.kind !== "name" && next?.kind !== "keyword") return -1;

    const last = treatment.takesArguments && next?.text === "(" ? findCloser(tokens, index + 1) : index;
    if (last < 0 || isUsedAsName(this.output.at(-1), tokens[index]!, tokens[last + 1])) return -1;
    const span = { start: tokens[index]!.start, end: tokens[last]!.end };
    this.mark(tokens[index]!.text, span);
    if (isAttributeKeyword(tokens[index]!.text)) this.markAttributes(tokens.slice(index + 1, last), span);
    return last;
  }

  private expandUse(treatment: Treatment & { action: "expand" }, tokens: Lexeme[], index: number): number {
    const { definition, role, after } = treatment;
    const name = tokens[index]!;
    if ((after && name.start < after.end) || this.active.includes(name.text)) return -1;
    if (definition.parameters && tokens[index + 1]?.text !== "(") return -1;
    // In a body, rules need to see `ASSERT(x)` even where a release build defines it as nothing.
    const isForDeclarations =
      role === "declaration" || role === "head" || (role === "specifiers" && definition.parameters);
    if (isForDeclarations && this.place === "statements") return -1;
    // What a release build defines as nothing, a debug build may declare as a function.
    if (definition.parameters && definition.replacement.length === 0 && this.active.length === 0 && role !== "fragment")
      return -1;

    const last = definition.parameters ? findCloser(tokens, index + 1) : index;
    // What `TEST(a, b) { … }` declares on the way to its body is no business of the user's.
    if (last < 0 || (role === "declaration" && tokens[last + 1]?.text === "{")) return -1;
    if (this.active.length === 0) this.useBudget = readingLimits.expansionTokens;
    if (this.useBudget < 0 || this.budget < 0 || this.active.length >= readingLimits.expansionDepth) return -1;

    const span = { start: name.start, end: tokens[last]!.end };
    const given = definition.parameters ? splitArguments(tokens.slice(index + 2, last), definition.parameters) : [];
    const replacement = this.substitute(definition, given, span);
    this.budget -= replacement.length + 1;
    this.useBudget -= replacement.length + 1;
    if (this.useBudget < 0) return -1;
    this.mark(name.text, span);
    this.active.push(name.text);
    this.rewrite(replacement);
    this.active.pop();
    return last;
  }

  private substitute({ parameters = [], replacement }: MacroDefinition, given: Lexeme[][], span: Span): Lexeme[] {
    const { source } = this.table;
    const names = parameters.map(parameterName);
    const result: Lexeme[] = [];
    let previousLength = 0;
    for (let index = 0; index < replacement.length && result.length <= readingLimits.expansionTokens; index++) {
      const text = replacement[index]!;
      if (text === "##") continue;
      const isPasted = replacement[index - 1] === "##";
      const parameter = names.indexOf(text);
      let tokens = parameter < 0 ? source.produce(text, span) : (given[parameter] ?? []).map(copy);
      if (text === "#" && names.includes(replacement[index + 1]!)) {
        const words = given[names.indexOf(replacement[++index]!)] ?? [];
        tokens = source.produce(JSON.stringify(words.map((word) => word.text).join("")), span);
      }
      if (isPasted && result.at(-1)?.text === ",") {
        if (tokens.length === 0) result.pop();
      } else if (isPasted && previousLength > 0 && tokens.length > 0) {
        tokens.splice(0, 1, ...source.produce(result.pop()!.text + tokens[0]!.text, span));
      }
      previousLength = tokens.length + (isPasted ? previousLength : 0);
      for (const token of tokens) result.push(token);
    }
    return result;
  }

  private maskAttribute(tokens: Lexeme[], index: number): number {
    const last = findCloser(tokens, index);
    if (last < 0 || findCloser(tokens, index + 1) !== last - 1) return -1;
    this.markAttributes(tokens.slice(index + 2, last - 1), { start: tokens[index]!.start, end: tokens[last]!.end });
    return last;
  }

  private markAttributes(tokens: Lexeme[], span: Span): void {
    for (const { kind, text } of tokens) if (kind === "name") this.mark(text, span);
  }

  private mark(name: string, span: Span): void {
    (this.pending ??= []).push({ name, start: span.start, end: span.end });
    if (this.active.length === 0 && this.rewritten.at(-1) !== span) this.rewritten.push(span);
  }
}

/** `FAR` may be someone's enumerator, and `_Result_` someone's variable. */
function isUsedAsName(previous: Lexeme | undefined, name: Lexeme, next: Lexeme | undefined): boolean {
  if (!previous || !next || isAttributeKeyword(name.text)) return false;
  const isOperator = ({ kind, text }: Lexeme): boolean => kind === "punctuation" && !"*&(){};~::".includes(text);
  if (previous.text === "." || previous.text === "->" || previous.text === "case") return true;
  if (next.text === "." || next.text === "->") return true;
  if (previous.text === "::" && [";", ",", ")", ":"].includes(next.text)) return true;
  const followsOperator =
    (isOperator(previous) && previous.text !== ">" && previous.text !== "]") || "({".includes(previous.text);
  return followsOperator && (isOperator(next) || ");}".includes(next.text)) && next.text !== "[";
}

function isAttributeKeyword(name: string): boolean {
  return name.endsWith("declspec") || name.startsWith("__attribute");
}

function parameterName(parameter: string): string {
  return parameter === "..." ? "__VA_ARGS__" : parameter;
}

function splitArguments(tokens: Lexeme[], parameters: string[]): Lexeme[][] {
  // GNU's `rest...` names the variable arguments, but without the commas it looks like `first, ...`.
  const most = parameters.at(-1) === "..." ? parameters.length : Infinity;
  const given: Lexeme[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += token.text === "(" ? 1 : token.text === ")" ? -1 : 0;
    if (token.text === "," && depth === 0 && given.length < most) given.push([]);
    else given.at(-1)!.push(token);
  }
  return given;
}

function copy({ kind, text, start, end, index, cut }: Lexeme): Lexeme {
  const token = lexeme(kind, text, start, end, index);
  token.cut = cut;
  return token;
}
