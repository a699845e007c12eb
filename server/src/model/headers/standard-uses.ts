import { declares, standardName, standardNames, type StandardName } from "../../knowledge/standard-headers";
import { hashWord, mayMention } from "../../syntax/outline";
import type { FileNode, Token } from "../../syntax/tree";
import { enclosing, nodesAt } from "../../syntax/walk";
import type { Span } from "../../text/span";
import { perObject } from "../memo";
import { append } from "../multimap";
import type { SourceFile } from "../source-file";
import { isDeclaringName } from "../symbols";

/** A word that may be a standard name. Its span takes in the `std::`. */
export interface StandardUse extends Span {
  name: StandardName;
  isQualified: boolean;
  /** It stands in a `#define` or an `#if`. */
  isInDirective: boolean;
  /** It stands inside an `#if`. */
  isConditional: boolean;
}

/** A word, and the token at any distance from it. */
interface Place extends Span {
  near(distance: number): Token | undefined;
  isInDirective: boolean;
}

let namesByHash: Map<number, StandardName> | undefined;

/** The standard names whose words the file spells, in whatever sense. This needs no parsing. */
export const standardNamesIn = perObject(({ outline }: SourceFile): StandardName[] => {
  const names = (namesByHash ??= new Map(Array.from(standardNames(), (name) => [hashWord(name.text), name])));
  return Array.from(outline.words, (hash) => names.get(hash)).filter((name) => name !== undefined);
});

/** In order, those of the code first. Read from tokens, so that macros, their arguments and unparsed code count. */
export function standardUsesOf(file: SourceFile, name: StandardName): readonly StandardUse[] {
  return usesByName(file)(name);
}

const usesByName = perObject((file: SourceFile) =>
  perObject((name: StandardName): StandardUse[] => {
    const { tree } = file;
    return placesOf(tree, name.text).flatMap((place) => {
      const qualifier = place.near(-1)?.text === "::" ? place.near(-2) : undefined;
      const isQualified = qualifier?.text === "std";
      if (!isQualified && !mayBeBareUse(name, place)) return [];
      const { start, end, isInDirective } = place;
      const isConditional = tree.branchesAt(start).length > 0;
      return { name, start: isQualified ? qualifier.start : start, end, isQualified, isInDirective, isConditional };
    });
  }),
);

/** Whether the file names something in `std` that the tables lack, which any standard header may declare. */
export const usesUnknownStandardName = perObject(
  (file: SourceFile): boolean =>
    mayMention(file.outline, hashWord("std")) &&
    placesOf(file.tree, "std").some(({ near }) => near(1)?.text === "::" && !standardName(near(2)?.text ?? "")),
);

/** Whether one of the files says `using namespace std`, or declares something inside that namespace. */
export function isStdOpen(files: Iterable<SourceFile>): boolean {
  return [...files].some(opensStd);
}

const opensStd = perObject(
  (file: SourceFile): boolean =>
    ["namespace", "std"].every((word) => mayMention(file.outline, hashWord(word))) &&
    placesOf(file.tree, "namespace").some(({ near }) => near(near(1)?.text === "::" ? 2 : 1)?.text === "std"),
);

/** A `<<` may write to a stream that the file never names. */
export const mayWriteToStream = perObject(({ tree }: SourceFile): boolean => tree.textIn(tree).includes("<<"));

function placesOf(tree: FileNode, word: string): Place[] {
  const inCode = tree.placesOf(word).map(({ start, end }) => {
    return { start, end, near: (distance: number) => tree.tokenNear(start, distance), isInDirective: false };
  });
  return [...inCode, ...(placesInDirectives(tree).get(word) ?? [])];
}

/** Whether a `#define` or an `#if` of the file spells the word. */
export function isInDirective(tree: FileNode, word: string): boolean {
  return placesInDirectives(tree).has(word);
}

const placesInDirectives = perObject(({ directives }: FileNode): Map<string, Place[]> => {
  const places = new Map<string, Place[]>();
  for (const { name, tokens } of directives) {
    if (name !== "define" && name !== "if" && name !== "elif") continue;
    for (const [index, { kind, text, start, end }] of tokens.entries()) {
      const near = (distance: number): Token | undefined => tokens[index + distance];
      if (kind === "word") append(places, text, { start, end, near, isInDirective: true });
    }
  }
  return places;
});

const wordsBeforeExpressions = new Set(["return", "else", "do", "throw", "case", "co_return", "co_yield"]);

/** Everyday words that are used with no bracket after them: types, and what a stream reads. */
const bareTypes = new Set(["endian", "kilo", "launch", "mega", "micro", "milli", "nano", "timespec", "tm"]);
const inputManipulators = new Set(["dec", "hex", "oct", "ws"]);

function mayBeBareUse(name: StandardName, { near, isInDirective }: Place): boolean {
  const before = near(-1);
  if (before?.text === "." || before?.text === "->") return false;
  if (before?.text === "::" && !name.isGlobal) return false;
  if (!name.isEverydayWord || name.text === "NULL" || before?.text === "struct" || before?.text === "<<") return true;
  if (bareTypes.has(name.text) || (inputManipulators.has(name.text) && before?.text.endsWith(">"))) return true;
  const isDeclared = before?.kind === "word" && !wordsBeforeExpressions.has(before.text) && !isInDirective;
  const after = near(1)?.text;
  return !isDeclared && (after === "(" || after === "<");
}

/** Whether a use is of a stream, in a file that names streams only in aliases, and by reference in prototypes. */
export function needsOnlyStreamNames(file: SourceFile, use: StandardUse): boolean {
  const isOnlyDeclared = (each: StandardUse): boolean => {
    const [node] = nodesAt(file.tree, each.start);
    if (node?.kind === "name" && isDeclaringName(node)) return true;
    if (node && enclosing(node, "alias") && !enclosing(node, "function")) return true;
    const owner = node && enclosing(node, "function");
    return !!owner && !owner.bodySpan && isByReference(file, each);
  };
  const streams = standardNamesIn(file).filter((name) => declares("iosfwd", name));
  return streams.includes(use.name) && streams.every((it) => standardUsesOf(file, it).every(isOnlyDeclared));
}

/** Whether a `&` or a `*` follows the name, with its template arguments. */
export function isByReference({ tree }: SourceFile, { name, start, end }: StandardUse): boolean {
  const type = nodesAt(tree, start)[0]?.parent;
  if (type?.kind === "namedType" && type.parent?.kind === "referenceType") return true;
  const after = (distance: number): string => tree.tokenNear(end - name.text.length, distance)?.text ?? "";
  return /^[&*]+$/.test(after(after(1) === "const" ? 2 : 1));
}
