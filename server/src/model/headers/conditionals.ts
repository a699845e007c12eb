import type { Directive, FileNode, Token } from "../../syntax/tree";
import type { Span } from "../../text/span";
import { perObject } from "../memo";

/** From `#if` to `#endif`, with the include guard counted as one. */
export interface Conditional extends Span {
  /** Its `#if`, and each `#elif` and `#else`. */
  openers: Directive[];
  endif: Directive;
  /** The directives between those, at any depth. */
  inner: Directive[];
}

/** A file's conditional groups, outer before inner. Undefined if an `#if` or an `#endif` lacks its partner. */
export const conditionalsOf = perObject(({ directives }: FileNode): Conditional[] | undefined => {
  const groups: Conditional[] = [];
  const open: { openers: Directive[]; index: number }[] = [];
  for (const [index, directive] of directives.entries()) {
    if (directive.name.startsWith("if")) open.push({ openers: [directive], index });
    else if (directive.name.startsWith("el")) open.at(-1)?.openers.push(directive);
    else if (directive.name === "endif") {
      const group = open.pop();
      if (!group) return undefined;
      const { openers } = group;
      const inner = directives.slice(group.index + 1, index).filter((each) => !openers.includes(each));
      groups.push({ start: openers[0]!.start, end: directive.end, openers, endif: directive, inner });
    }
  }
  return open.length === 0 ? groups.sort((a, b) => a.start - b.start) : undefined;
});

/** The macro of `#ifndef X`, `#if !defined(X)` or `#if !X`. */
export function macroTestedAbsent({ name, tokens }: Directive): Token | undefined {
  if (name === "ifndef") return tokens[0];
  const [not, ...rest] = tokens.filter(({ text }) => text !== "(" && text !== ")" && text !== "defined");
  return name === "if" && not?.text === "!" && rest.length === 1 && rest[0]!.kind === "word" ? rest[0] : undefined;
}

/** The macros that the directives test. */
export function macrosTestedBy(openers: readonly Directive[]): string[] {
  return openers
    .flatMap(({ tokens }) => tokens)
    .filter(({ kind, text }) => kind === "word" && text !== "defined")
    .map(({ text }) => text);
}

/** The first of the directives that defines the macro. */
export function definitionAmong(directives: readonly Directive[], macro: string): Directive | undefined {
  return directives.find(({ name, tokens }) => name === "define" && tokens[0]?.text === macro);
}

/** `#define X` or `#define X 1`: it marks something, and gives no value. */
export function isFlagDefinition({ name, tokens }: Directive): boolean {
  return name === "define" && (tokens.length === 1 || (tokens.length === 2 && tokens[1]!.text === "1"));
}
