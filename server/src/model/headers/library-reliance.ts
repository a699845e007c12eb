import {
  bringsIn,
  firstStandardWith,
  isCHeader,
  looksLikeCName,
  standardName,
  type StandardName,
} from "../../knowledge/standard-headers";
import { reservedWords } from "../../syntax/lexing/keywords";
import { hashWord, mayMention } from "../../syntax/outline";
import type { Node } from "../../syntax/tree";
import { fileOf, nodesAt, someDescendant } from "../../syntax/walk";
import { isFromLibrary } from "../library";
import { perModel } from "../memo";
import type { Model } from "../model";

import { Reach } from "./reach";
import {
  isStdOpen,
  mayWriteToStream,
  standardNamesIn,
  standardUsesOf,
  usesUnknownStandardName,
  type StandardUse,
} from "./standard-uses";

/** What the model's file takes from the standard headers that it would lose. See `Reliance`. */
export function standardRelianceOf(
  model: Model,
  lost: Reach,
  kept: Reach,
): { standard: StandardUse[]; leaked: StandardUse[]; isInDoubt: boolean } {
  const { file } = model;
  // The type of an iterator finds an algorithm that has no `std::`.
  const takesIterators = mayMention(file.outline, hashWord("begin"));
  const losesCpp = lost.foreign.size > 0 || [...lost.standard].some((header) => !isCHeader(header));
  const standard: StandardUse[] = [];
  const leaked: StandardUse[] = [];
  for (const name of standardNamesIn(file)) {
    if ((kept.defines(name) && !lost.standard.has(name.header)) || (!name.isGlobal && !losesCpp)) continue;
    if (!lost.defines(name) && (name.isExtension || kept.mayDeclare(name))) continue;
    const uses = possibleUsesOf(model, name);
    const candidates = uses.some((each) => each.isQualified) ? uses.filter((each) => each.isQualified) : uses;
    const use = candidates.find((each) => !each.isConditional) ?? candidates[0];
    if (!use) continue;
    const standardOfName = firstStandardWith(name.header);
    const exists = standardOfName === "c++03" || model.supports(standardOfName);
    const isFound = (): boolean => use.isQualified || name.isGlobal || (exists && isStdOpen(kept.files));
    // An include under an `#if`, such as that of <windows.h>, does not vouch for code that every build compiles.
    const isIncludedInSomeBuilds = (): boolean => {
      const reach = new Reach(model.project).addFile(file);
      return use.isConditional ? reach.mayDeclare(name) : reach.defines(name);
    };
    if (lost.defines(name)) {
      if (!name.isEverydayWord || takesIterators || isFound()) standard.push(use);
    } else if (isFound() && !isIncludedInSomeBuilds() && !uses.every((each) => meansProjectsOwn(model, each))) {
      leaked.push(use);
    }
  }
  const hasStreams = ({ standard }: Reach): boolean => [...standard].some((header) => bringsIn(header, "ostream"));
  const keepsNone = kept.foreign.size === 0 && kept.standard.size === 0;
  // Visual C++ refuses `using namespace std` until a header has declared it.
  const losesStd = losesCpp && keepsNone;
  // MinGW has `__int64` as a macro, which any system header brings.
  const losesInt64 = keepsNone && mayMention(file.outline, hashWord("__int64"));
  // `std::byte` and `std::lerp` are among what C++ adds to the C headers.
  const losesAdditions = lost.standard.has("cstddef") || lost.standard.has("cmath");
  const isInDoubt =
    losesInt64 ||
    (losesStd && isStdOpen([file])) ||
    ((losesCpp || losesAdditions) && usesUnknownStandardName(file)) ||
    (hasStreams(lost) && !hasStreams(kept) && mayWriteToStream(file));
  return { standard, leaked, isInDoubt };
}

/** A project without the standard library may have its own `EINVAL` or `std::initializer_list`, which an include would break. */
function meansProjectsOwn(model: Model, { end, isInDirective }: StandardUse): boolean {
  const isOwn = (entry: Node): boolean => {
    if (isFromLibrary(entry) || fileOf(entry).branchesAt(entry.start).length > 0) return false;
    if (entry.kind === "class") return !!entry.braces && !entry.name?.parts.at(-1)!.templateArguments;
    return entry.kind === "variable" && !entry.isExtern;
  };
  const nodes = isInDirective ? [] : nodesAt(model.file.tree, end - 1);
  return nodes.length > 0 && nodes.every((node) => node.kind === "name" && model.declarationsOf(node).some(isOwn));
}

/** The uses of a standard name, less those that mean a member or a local of the same name, such as `begin()`. */
export function possibleUsesOf(model: Model, name: StandardName): readonly StandardUse[] {
  const { file } = model;
  const isOwn = (node: Node): boolean =>
    node.kind === "name" &&
    model
      .declarationsOf(node)
      .some((each) => !isFromLibrary(each) && each.parent?.kind !== "file" && each.parent?.kind !== "namespace");
  const uses = standardUsesOf(file, name);
  if (uses.some((use) => use.isQualified)) return uses;
  return uses.filter((use) => use.isInDirective || !nodesAt(file.tree, use.start).every(isOwn));
}

/** Whether the file may name something that neither the project nor the standard declares. */
export function hasForeignNames(model: Model): boolean {
  return hasUnexplainedName(model, anyWord);
}

/** Whether it may name something that a platform adds to the C headers, beyond what the tables hold. */
export function hasUnknownCNames(model: Model): boolean {
  return hasUnexplainedName(model, looksLikeCName);
}

const anyWord = (): boolean => true;

const hasUnexplainedName = perModel(true, (model, counts: (word: string) => boolean): boolean => {
  const { kind, tree, outline } = model.file;
  if (kind !== "header") return true;
  const isKnown = (word: string): boolean =>
    !counts(word) || model.macros(word).length > 0 || standardName(word) !== undefined;
  const names = new Set<string>();
  const hasForeignNode = someDescendant(tree, (node) => {
    if (node.kind !== "name") return false;
    for (const { text } of node.parts) names.add(text.replace("~", ""));
    const isMember = node.parent?.kind === "member" && node.parent.name === node;
    if (isMember || node.parts[0]!.text === "std" || isKnown(node.text)) return false;
    return model.declarationsOf(node).every(isFromLibrary);
  });
  if (hasForeignNode) return true;

  // The tree shows neither macros nor what they expand to. Only keywords there are sure to be harmless.
  const isUnexplained = (word: string): boolean =>
    !names.has(word) && !isKnown(word) && !reservedWords["c++"].has(word);
  const inMacros = outline.macros.flatMap(({ replacement, parameters }) =>
    replacement.filter((word) => /^[A-Za-z_]\w*$/.test(word) && !parameters?.includes(word)),
  );
  const inCode = tree
    .tokensIn(tree)
    .filter((token) => token.kind === "word" && token.text !== token.text.toLowerCase());
  return [...inMacros, ...inCode.map(({ text }) => text)].some(isUnexplained);
});
