import type { Lines } from "../../text/lines";
import type { Span } from "../../text/span";
import type { Declaration } from "./declarations";
import type { NodeBase } from "./node";

/** The root of a file's tree, and what its text holds besides nodes. */
export interface FileNode extends NodeBase<"file"> {
  path: string;
  /** A check that reads this or `lines` runs again after every edit of the file. The methods below are narrower. */
  readonly text: string;
  readonly lines: Lines;
  members: Declaration[];
  /** Every directive outside dead code, in order. The directives of an `#if 0` group itself count. */
  directives: Directive[];
  /** The tokens of every live branch in the span, as written, without comments and directives. */
  tokensIn(span: Span): Token[];
  textIn(span: Span): string;
  /** The live tokens that spell a word, in order. */
  placesOf(word: string): Span[];
  /** The token that many places after the one at the offset, or before it for a negative distance. */
  tokenNear(offset: number, distance: number): Token | undefined;
  commentsIn(span: Span): Span[];
  /** Whether the span touches code that was masked or that a macro produced, so that nodes and text differ there. */
  touchesMacro(span: Span): boolean;
  /** The `#if` branches around an offset, outermost first. An include guard is none. */
  branchesAt(offset: number): Branch[];
  /** Whether one build can hold the code at both offsets. */
  canCoexist(first: number, second: number): boolean;
}

export interface Token extends Span {
  /** Keywords are words. */
  kind: "word" | "number" | "string" | "character" | "punctuation";
  text: string;
}

/** From `#` to the last token of the logical line. */
export interface Directive extends Span {
  /** `include`, `ifndef`, `pragma`… */
  name: string;
  /** What follows the name. `<a/b.h>` after `include` is one string. */
  tokens: Token[];
  /** How many conditional groups enclose it. `#if`, `#else` and `#endif` do not count their own. */
  depth: number;
}

/** The code between two directives of one conditional group. */
export interface Branch extends Span {
  /** Its `#if`, `#ifdef`, `#ifndef`, `#elif` or `#else`. */
  opener: Directive;
  /** All the directives of its group, from `#if` to `#endif`. */
  group: Directive[];
}
