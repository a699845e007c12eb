import { distance } from "fastest-levenshtein";
import type { Declaration, Directive, FileNode, Token } from "../../syntax/tree";
import { contains } from "../../text/span";
import { expandsToWord } from "../macros";
import { perObject } from "../memo";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import {
  conditionalsOf,
  definitionAmong,
  isFlagDefinition,
  macrosTestedBy,
  macroTestedAbsent,
  type Conditional,
} from "./conditionals";
import { definesTypeOrFunction, definesVariable, outerDeclarationsOf } from "./contents";
import { areSwitches, isNamedAfter, looksLikeGuard, spellsFileName } from "./macro-names";

/** An `#ifndef` that was written as an include guard, whether or not it works. */
export interface Guard {
  group: Conditional;
  tested: Token;
  /** The `#define` that goes with it, even if it spells another name. */
  definition: Directive | undefined;
  /** `mismatched` defines another macro, `undefined` defines none, and `inverted` says `#ifdef`. */
  fault: "mismatched" | "undefined" | "inverted" | undefined;
}

export const guardOf = perObject((file: FileNode): Guard | undefined => {
  const firstDefinition = outerDeclarationsOf(file).find(definesTypeOrFunction);
  const candidates = (conditionalsOf(file) ?? [])
    .filter((group) => group.start < (firstDefinition?.start ?? Infinity))
    .flatMap((group) => asGuard(file, group) ?? []);
  return candidates.find((guard) => !guard.fault) ?? candidates[0];
});

/** Whether the header has a plain guard or `#pragma once`. It takes no parse to tell. */
export function isGuarded({ outline }: SourceFile): boolean {
  return outline.guard !== undefined || outline.hasPragmaOnce;
}

/** Whether the header says `#pragma once`, in any of its spellings. */
export function saysOnce({ outline, tree }: SourceFile): boolean {
  if (outline.hasPragmaOnce) return true;
  const pragmas = [...tree.placesOf("_Pragma"), ...tree.placesOf("__pragma")];
  return pragmas.some(({ start }) => isOnce(tree.tokenNear(start, 2)?.text));
}

/** Whether the header starts with a macro that stands for `#pragma once`. */
export function startsWithOnceMacro({ file: { tree }, macros }: Model): boolean {
  const first = tree.tokensIn({ start: 0, end: tree.members[0]?.end ?? 0 })[0];
  return first !== undefined && expandsToWord(macros, first.text, isOnce);
}

function isOnce(word: string | undefined): boolean {
  return word === "once" || word === '"once"';
}

/** The definitions that a second `#include` of the file would repeat, since no macro of its own shuts them out. */
export function exposedDefinitionsOf(file: FileNode): Declaration[] {
  const groups = conditionalsOf(file);
  if (!groups) return [];
  const shut = groups.filter((group) => isClosedByOwnMacro(file, group));
  if (shut.some((group) => group.inner.some(({ name }) => name === "error") && refusesSecondReading(file, group))) {
    return [];
  }
  return outerDeclarationsOf(file).filter(
    (each) => (definesTypeOrFunction(each) || definesVariable(each)) && !shut.some((group) => contains(group, each)),
  );
}

function isClosedByOwnMacro(file: FileNode, group: Conditional): boolean {
  const later = file.directives.filter(({ start }) => start > group.start);
  return macrosTestedBy(group.openers).some((macro) => definitionAmong(later, macro));
}

/** `#ifdef X`, `#error`, `#endif`, `#define X`. */
function refusesSecondReading(file: FileNode, group: Conditional): boolean {
  return file.tokensIn(group).length === 0 && !macroTestedAbsent(group.openers[0]!);
}

function asGuard(file: FileNode, group: Conditional): Guard | undefined {
  const opener = group.openers[0]!;
  const tested = macroTestedAbsent(opener) ?? (opener.name === "ifdef" ? opener.tokens[0] : undefined);
  if (!tested) return undefined;
  const isNamedLikeGuard = looksLikeGuard(tested.text, file.path);
  const definition = definitionAmong(group.inner, tested.text);
  const first = group.inner.find(({ name }) => name !== "pragma");
  if (opener.name === "ifdef") {
    const isInverted = definition && definition === first && isNamedLikeGuard && group.openers.length === 1;
    return isInverted && enclosesAll(file, group) ? { group, tested, definition, fault: "inverted" } : undefined;
  }
  if (definition) {
    const isOwnName = isNamedLikeGuard && isNamedAfter(tested.text, file.path) && isFlagDefinition(definition);
    const holdsCode = file.tokensIn(group).length > 0;
    const isGuard = enclosesAll(file, group)
      ? holdsCode || isOwnName || (isNamedLikeGuard && !includesOutside(file, group)) || group.inner.length > 1
      : isOwnName || (isNamedLikeGuard && holdsCode && isAtTop(file, group));
    return isGuard ? { group, tested, definition, fault: undefined } : undefined;
  }
  if (group.openers.length > 1 || !enclosesAll(file, group)) return undefined;
  if (group.inner.some(({ name, depth }) => name === "error" && depth === opener.depth + 1)) return undefined;
  const isFlag =
    first && isFlagDefinition(first) && file.tokensIn({ start: opener.end, end: first.start }).length === 0;
  const defined = isFlag ? first.tokens[0]!.text : undefined;
  if (defined && isMeantAs(defined, tested.text, file))
    return { group, tested, definition: first, fault: "mismatched" };
  // With no #define to go by, only the name tells a guard from a switch of the build or a test of another's guard.
  return spellsFileName(tested.text, file.path) && isNamedLikeGuard
    ? { group, tested, definition: undefined, fault: "undefined" }
    : undefined;
}

/** Whether a defined macro is a slip for the tested one. `#ifndef NDEBUG`, `#define DEBUG` is none. */
function isMeantAs(defined: string, tested: string, { path }: FileNode): boolean {
  const guardLike = [defined, tested].filter((name) => looksLikeGuard(name, path)).length;
  if (tested === `N${defined}`) return false;
  if (guardLike === 2) return true;
  if (distance(defined.toUpperCase(), tested.toUpperCase()) > 2) return false;
  if (guardLike === 1) return true;
  return tested.length >= 8 && !tested.endsWith(defined) && !defined.endsWith(tested) && !areSwitches(tested, defined);
}

function includesOutside(file: FileNode, group: Conditional): boolean {
  return file.directives.some((each) => each.name === "include" && !contains(group, each));
}

/** Whether the header's own guard reaches to its end, whatever stands above it. */
export function endsInGuard(file: FileNode): boolean {
  return (conditionalsOf(file) ?? []).some((group) => {
    const macro = macroTestedAbsent(group.openers[0]!)?.text;
    const isLast = file.tokensIn({ start: group.end, end: file.text.length }).length === 0;
    const isMost = group.end - group.start > group.start;
    return !!macro && isLast && isMost && looksLikeGuard(macro, file.path) && !!definitionAmong(group.inner, macro);
  });
}

function isAtTop(file: FileNode, group: Conditional): boolean {
  return file.tokensIn({ start: 0, end: group.start }).length === 0;
}

function enclosesAll(file: FileNode, group: Conditional): boolean {
  if (!isAtTop(file, group) || file.tokensIn({ start: group.end, end: file.text.length }).length > 0) return false;
  const definesOutside = file.directives.some((each) => each.name === "define" && !contains(group, each));
  return !definesOutside || file.tokensIn(group).length > 0;
}
