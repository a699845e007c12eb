import { declares, hasOneHome, type StandardName } from "../../knowledge/standard-headers";
import { hashWord, mayMention } from "../../syntax/outline";
import { nodesAt } from "../../syntax/walk";
import { classAround, hasUnknownAncestry } from "../classes";
import type { ResolvedInclude } from "../include-graph";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { visibleFilesMentioning } from "../namespaces";
import type { SourceFile } from "../source-file";
import { symbolsOf, type Entry } from "../symbols";
import { conditionalsOf, macrosTestedBy, macroTestedAbsent } from "./conditionals";
import { isNamedAfter, looksLikeGuard } from "./macro-names";
import { hasPrecompilingStub, preludesBefore } from "./preludes";
import { filesAround, isPrecompiledInclude, Reach } from "./reach";
import {
  isByReference,
  isStdOpen,
  mayWriteToStream,
  needsOnlyStreamNames,
  standardNamesIn,
  standardUsesOf,
  type StandardUse,
} from "./standard-uses";
import { wholesOf } from "./umbrellas";

/** The first use of each standard name that neither the file's includes nor a precompiled header may declare. */
export function undeclaredStandardUsesOf(model: Model): StandardUse[] {
  const { project, file } = model;
  // Visual C++ knows a bare `size_t` without any header.
  const counts = (use: StandardUse): boolean => !use.isInDirective && (use.isQualified || use.name.text !== "size_t");
  const names = standardNamesIn(file).filter(hasOneHome);
  if (names.length === 0) return [];
  const reach = new Reach(project);
  for (const each of project.filesAt(project.includes.alwaysVisibleFrom(file)))
    if (!reach.files.has(each)) reach.addFile(each);
  const firstUses = names
    .filter((name) => !reach.mayDeclare(name))
    .flatMap(
      (name) => standardUsesOf(file, name).find((use) => counts(use) && isSurelyStandard(model, use, reach)) ?? [],
    );
  if (firstUses.length === 0 || demandsEarlierHeader(file) || importsLibrary(file)) return [];

  const users = project.filesAt(project.includes.dependantsOf(file.path) ?? []);
  for (const user of users) addImpliedHeaders(project.modelOf(user), reach);
  for (const prelude of preludesBefore(model, users)) for (const each of partsAbove(model, prelude)) reach.add(each);
  for (const whole of wholesOf(model)) reach.addFile(whole);
  const undeclared = firstUses.filter((use) => !reach.mayDeclare(use.name) && !isDeclaredInPassing(file, use, reach));
  const around = undeclared.length > 0 ? filesAround(project, users) : [];
  return undeclared.filter((use) => !isSuppliedByProject(around, use.name) && !followsOtherHeader(file, use));
}

/** A header that the prelude itself includes can count on what the prelude lists above it, and on nothing after. */
function partsAbove(model: Model, prelude: ResolvedInclude): ResolvedInclude[] {
  const { project, file } = model;
  const leadsHere = ({ path }: ResolvedInclude): boolean => !!path && project.includes.closureOf(path).has(file.path);
  if (!leadsHere(prelude)) return [prelude];
  const parts = project.includes.includesOf(project.file(prelude.path!)!);
  const index = parts.findIndex(leadsHere);
  return parts[index]?.path === file.path || hasPrecompilingStub(model, prelude.path!) ? parts.slice(0, index) : [];
}

/** For their own interfaces, <string> has to declare the streams, and <stdexcept> the string. */
function isDeclaredInPassing(file: SourceFile, use: StandardUse, { standard }: Reach): boolean {
  const { name } = use;
  const isNeverMade = (): boolean => standardUsesOf(file, name).every((each) => isByReference(file, each));
  if (name.text === "string") return standard.has("stdexcept") && isNeverMade();
  const isOnlyHeld = name.header === "fstream" && declares("iosfwd", name) && isNeverMade() && !mayWriteToStream(file);
  return standard.has("string") && (isOnlyHeld || needsOnlyStreamNames(file, use));
}

/** A section under `#ifdef OTHER_H` is read only after that header, and builds on what it brings. */
function followsOtherHeader({ tree, path }: SourceFile, use: StandardUse): boolean {
  return tree.branchesAt(use.start).some(({ opener }) => {
    const tested = opener.name === "else" || macroTestedAbsent(opener) ? [] : macrosTestedBy([opener]);
    return tested.some(
      (macro) => (looksLikeGuard(macro, path) || macro.startsWith("_GLIBCXX_")) && !isNamedAfter(macro, path),
    );
  });
}

/** WTL's habit: `#ifndef __ATLAPP_H__`, `#error include atlapp.h first`. What that header brings is part of the deal. */
function demandsEarlierHeader({ tree, path }: SourceFile): boolean {
  return (conditionalsOf(tree) ?? []).some(({ openers, inner }) => {
    const macro = inner[0]?.name === "error" ? macroTestedAbsent(openers[0]!)?.text : undefined;
    return macro !== undefined && looksLikeGuard(macro, path);
  });
}

/** `import std;` brings the whole library. */
function importsLibrary({ tree }: SourceFile): boolean {
  return tree.placesOf("import").some(({ start }) => tree.tokenNear(start, 1)?.text === "std");
}

function isSurelyStandard(model: Model, use: StandardUse, reach: Reach): boolean {
  const { name } = use;
  if (use.isQualified) return true;
  if (name.isEverydayWord || model.macros(name.text).length > 0) return false;
  if (!name.isGlobal && !isStdOpen(reach.files)) return false;
  const [node] = nodesAt(model.file.tree, use.start);
  if (node?.kind !== "name" || node.parts[0]!.start !== use.start) return false;
  if (node.parts.length > 1) return !name.isGlobal && !isDeclaredByProject(model, name);
  if (!model.declarationsOf(node).every(isFromLibrary)) return false;
  if (name.isGlobal || node.parts[0]!.templateArguments) return true;
  // `list` or `mutex` may be a member of a base that cannot be seen.
  const owner = classAround(model, node);
  return node.parent?.kind === "namedType" || !owner || !hasUnknownAncestry(model, owner);
}

function isDeclaredByProject(model: Model, { text }: StandardName): boolean {
  return visibleFilesMentioning(model, text).some(
    ({ tree }) => !isFromLibrary(tree) && symbolsOf(tree).declared.has(text),
  );
}

/** The headers that the build puts before all else in a file that includes ours. */
function addImpliedHeaders(model: Model, reach: Reach): void {
  const { project, file, options } = model;
  for (const each of project.includes.includesOf(file)) if (isPrecompiledInclude(model, each.include)) reach.add(each);
  for (const forced of project.filesAt(options.forcedIncludes)) reach.addFile(forced);
  for (const header of options.possiblyPrecompiled ?? []) {
    const own = project.host.locate(header) === header ? project.file(header) : undefined;
    if (!own) reach.addOutside(header);
    else if (!reach.files.has(own)) reach.addFile(own);
  }
}

/** Old compilers lacked `uint32_t` and `snprintf`, so projects define their own, which the real ones would clash with. */
function isSuppliedByProject(files: readonly SourceFile[], { text, isGlobal }: StandardName): boolean {
  const hash = hashWord(text);
  return files.some((file) => {
    if (file.kind === "source" || !mayMention(file.outline, hash)) return false;
    if (file.outline.macros.some((macro) => macro.name === text)) return isGlobal;
    const declared = symbolsOf(file.tree).declared.get(text) ?? [];
    return declared.some(({ namespace, entry }) =>
      isGlobal ? namespace === "" && entry.kind !== "using" : namespace === "std" && !isSpecialization(entry),
    );
  });
}

function isSpecialization({ name }: Entry): boolean {
  return name?.parts.at(-1)!.templateArguments !== undefined;
}
