import type { Span } from "../text/span";
import { reads } from "./reads";

/** What lexing alone tells of a file, as plain data. The project index keeps one for each file. */
export interface Outline {
  includes: Include[];
  macros: MacroDefinition[];
  /** The macro of an `#ifndef` and `#define` pair that encloses all of the file's code, with the span of the first. */
  guard: (Span & { name: string }) | undefined;
  hasPragmaOnce: boolean;
  /** The sorted `hashWord` values of the distinct words outside comments and literals, dead code included. */
  words: Int32Array;
  /** Likewise, the words after `::` or `::~`. What is typed inside a function body may be missing here and below. */
  qualifiedWords: Int32Array;
  /** Likewise, the words in the heads of class definitions, up to their bases, where those hold only words. */
  classWords: Int32Array;
  /** Whether a colon follows the head of some class. */
  mayDerive: boolean;
  /** The `hashWord` values of the words, in lower case, that name the holders in the copyright notices above the code. */
  copyrightWords: number[];
}

/** Spans the whole directive. */
export interface Include extends Span {
  /** Between the quotes or angle brackets. Undefined for `#include MACRO`. */
  name: string | undefined;
  isAngled: boolean;
  /** Inside an `#if` other than the include guard. */
  isConditional: boolean;
  /** Inside braces other than those of `extern "C"`, as an X-macro table is. */
  isNested: boolean;
}

/** Spans the whole directive. */
export interface MacroDefinition extends Span {
  name: string;
  /** Undefined for an object-like macro. A variadic one ends with `...`. */
  parameters: string[] | undefined;
  /** The texts of the replacement's tokens. */
  replacement: string[];
  isConditional: boolean;
}

/** All the definitions that a file can see of a macro; empty if it sees none. */
export type MacroLookup = (name: string) => readonly MacroDefinition[];

/** FNV-1a over UTF-16 units. */
export function hashWord(word: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < word.length; index++) hash = Math.imul(hash ^ word.charCodeAt(index), 0x01000193);
  return hash;
}

/** False proves that the file never spells the word. True may be a collision. */
export function mayMention(outline: Outline, hash: number): boolean {
  reads.push(hash);
  return mayDeclare(outline, hash);
}

/** `mayMention` for a search among declarations, whose result no edit inside a function body can change. */
export function mayDeclare({ words }: Outline, hash: number): boolean {
  return holds(words, hash);
}

/** False proves that no declaration of the file names a member outside its class, as `void Shelf::Restock()` does. */
export function mayQualify({ qualifiedWords }: Outline, hash: number): boolean {
  return holds(qualifiedWords, hash);
}

/** Whether the file has a plain head, such as `class API Door : Base`, that spells the word before its bases. */
export function headsClass({ classWords }: Outline, hash: number): boolean {
  return holds(classWords, hash);
}

function holds(words: Int32Array, hash: number): boolean {
  if (words.length === 0) return false;
  // Hashes are spread evenly, so the place is close to the one that the value suggests.
  let at = Math.floor((hash / 2 ** 32 + 0.5) * words.length);
  while (at > 0 && words[at]! > hash) at--;
  while (at < words.length - 1 && words[at]! < hash) at++;
  return words[at] === hash;
}

export function sameIncludes(before: Outline, after: Outline): boolean {
  const key = (outline: Outline): string => outline.includes.map((it) => `${it.isAngled} ${it.name}`).join("\n");
  return key(before) === key(after);
}

export function sameMacros(before: Outline, after: Outline): boolean {
  const key = (outline: Outline): string =>
    JSON.stringify(outline.macros.map((it) => [it.name, it.parameters, it.replacement, it.isConditional]));
  return key(before) === key(after);
}
