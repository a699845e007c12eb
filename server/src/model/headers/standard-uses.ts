import { standardName, type StandardName } from "../../knowledge/standard-headers";
import type { FileNode, Token } from "../../syntax/tree";
import type { Span } from "../../text/span";
import { perObject } from "../memo";
import { append } from "../multimap";
import type { SourceFile } from "../source-file";
import { tokensOf } from "./contents";

/** A word that may be a standard name. Its span takes in the `std::`. */
export interface StandardUse extends Span {
  name: StandardName;
  isQualified: boolean;
  /** It stands in a `#define` or an `#if`. */
  isInDirective: boolean;
  /** It stands inside an `#if`. */
  isConditional: boolean;
}

export interface StandardUses {
  /** In order, those of the code before those of directives. */
  byName: Map<StandardName, StandardUse[]>;
  /** It names something in `std` that the tables lack, which any standard header may declare. */
  hasUnknown: boolean;
  /** It says `using namespace std`, or declares something inside that namespace. */
  opensStd: boolean;
  /** It has a `<<`, which may write to a stream that it never names. */
  shiftsLeft: boolean;
  /** It takes iterators, whose type finds an algorithm that has no `std::`. */
  takesIterators: boolean;
}

/** Read from tokens, so that macros, their arguments and unparsed code count too. */
export const standardUsesOf = perObject(({ tree }: SourceFile): StandardUses => {
  const uses: StandardUses = {
    byName: new Map(),
    hasUnknown: false,
    opensStd: false,
    shiftsLeft: false,
    takesIterators: false,
  };
  collect(uses, tree, tokensOf(tree), false);
  for (const { name, tokens } of tree.directives) {
    if (name === "define" || name === "if" || name === "elif") collect(uses, tree, tokens, true);
  }
  return uses;
});

const wordsBeforeExpressions = new Set(["return", "else", "do", "throw", "case", "co_return", "co_yield"]);

function collect(uses: StandardUses, tree: FileNode, tokens: readonly Token[], isInDirective: boolean): void {
  for (const [index, { kind, text, start, end }] of tokens.entries()) {
    if (text === "<<") uses.shiftsLeft = true;
    if (kind !== "word") continue;
    const before = tokens[index - 1];
    if (text === "begin") uses.takesIterators = true;
    if (text === "std" && before?.text === "namespace") uses.opensStd = true;
    const qualifier = before?.text === "::" ? tokens[index - 2] : undefined;
    const name = standardName(text);
    const isQualified = qualifier?.text === "std";
    if (isQualified && !name) uses.hasUnknown = true;
    if (!name || !(isQualified || mayBeBareUse(name, tokens, index, isInDirective))) continue;
    const isConditional = tree.branchesAt(start).length > 0;
    const span = { start: isQualified ? qualifier.start : start, end };
    append(uses.byName, name, { ...span, name, isQualified, isInDirective, isConditional });
  }
}

function mayBeBareUse(name: StandardName, tokens: readonly Token[], index: number, isInDirective: boolean): boolean {
  const before = tokens[index - 1];
  if (before?.text === "." || before?.text === "->") return false;
  if (before?.text === "::" && !name.isGlobal) return false;
  if (!name.isEverydayWord || name.text === "NULL" || before?.text === "struct" || before?.text === "<<") return true;
  const isDeclared = before?.kind === "word" && !wordsBeforeExpressions.has(before.text) && !isInDirective;
  const after = tokens[index + 1];
  return !isDeclared && (after?.text === "(" || after?.text === "<");
}
