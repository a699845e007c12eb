import { entryPoints } from "../../knowledge/control-flow";
import { fragmentExtensions, fragmentWords, innerFolders } from "../../knowledge/header-conventions";
import { hashWord, mayMention } from "../../syntax/outline";
import type { Declaration } from "../../syntax/tree";
import { fileNameOf, folderOf, stemOf } from "../../text/paths";
import { contains } from "../../text/span";
import type { Model } from "../model";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";
import { isUnitTest } from "../unit-tests";
import { definesTypeOrFunction, definesVariable, outerDeclarationsOf } from "./contents";
import { isGuarded } from "./guards";
import { inclusionsOf, type Inclusion } from "./inclusion";
import { isCompiledOnce, isLinkedOnce, isPrivateState, isSharedGlobal, isStatic } from "./linkage";
import { partsOf } from "./macro-names";
import { isPrecompiledInclude } from "./reach";

/** Whether a header is a piece of the files that include it, and no interface that other headers could come to include. */
export function isFragment(model: Model, definitions: readonly Declaration[]): boolean {
  const { project, file } = model;
  if (isNamedAsFragment(file) || isTestSuite(file)) return true;
  const inclusions = inclusionsOf(project, file.path) ?? [];
  if (inclusions.length <= 1 && continuesOtherFile(file, definitions)) return true;
  if (inclusions.length === 0 && definitions.every(isLinkedOnce)) return true;
  const isForSources = inclusions.every((each) => each.file.kind !== "header");
  // No program can take these twice, so each includer is a program of its own.
  if (isForSources && holdsProgramParts(file, definitions)) return true;
  if (isForSources && instantiatesParts(project, file, definitions)) return true;
  if (inclusions.length === 0) return outerDeclarationsOf(file.tree).some(isMacroBody);
  if (isPrecompiledInclude(model, { name: file.path })) return isForSources;
  if (inclusions.some((each) => each.file !== inclusions[0]!.file)) {
    return isForSources && inclusions.every((each) => standsInMidFile(each, file));
  }
  if (isInnerHalfOf(inclusions[0]!.file, file)) return true;
  if (isChosenByHeader(inclusions[0]!) || isGatheredPart(project, file, inclusions[0]!.file)) return true;
  if (!offersInterface(file, definitions, inclusions[0]!)) return true;
  // A single such function is as likely a slip as a plan.
  const isImplementation = definitions.filter(isCompiledOnce).length > 1 && servesOneSource(project, file);
  const isPrivateData =
    isForSources &&
    (definitions.some(isTable) ||
      isUnitTest(file) ||
      isTopOfSource(file) ||
      (definitions.length > 1 && definitions.every(isStatic)));
  return isImplementation || isPrivateData || standsInMidFile(inclusions[0]!, file);
}

/**
 * Whether a header with one includer holds something that a second file could want: a type, or free functions that
 * keep no state and that the includer takes as it takes any header.
 */
function offersInterface(header: SourceFile, definitions: readonly Declaration[], only: Inclusion): boolean {
  if (definitions.some(({ kind }) => kind === "class" || kind === "enum")) return true;
  if (definitions.filter(isMethod).length * 2 > definitions.length) return false;
  if (only.file.kind === "header") return !suppliesBodiesTo(only, header);
  return !hasAlternative(only) && !outerDeclarationsOf(header.tree).some(isPrivateState);
}

/** `impl/queue.h` is a half of the guarded `queue.h` that includes it. */
function isInnerHalfOf(whole: SourceFile, { path }: SourceFile): boolean {
  const isTuckedAway = innerFolders.has(fileNameOf(folderOf(path)).toLowerCase());
  return isTuckedAway && whole.kind === "header" && stemOf(whole.path) === stemOf(path) && isGuarded(whole);
}

/** Whether a guarded header has the same name, or takes it in after the last of its own prototypes. */
function suppliesBodiesTo({ file, include }: Inclusion, header: SourceFile): boolean {
  if (!isGuarded(file)) return false;
  const functions = outerDeclarationsOf(file.tree).filter(({ kind }) => kind === "function");
  return stemOf(file.path) === stemOf(header.path) || (functions.at(-1)?.end ?? Infinity) <= include.start;
}

/** Whether it defines `main`, or a function and something else that the linker takes only once. */
function holdsProgramParts({ tree }: SourceFile, definitions: readonly Declaration[]): boolean {
  const functions = definitions.filter(isLinkedOnce);
  if (functions.some((each) => each.kind === "function" && entryPoints.has(each.name.text))) return true;
  return functions.length > 1 || (functions.length === 1 && outerDeclarationsOf(tree).some(isSharedGlobal));
}

/** Whether it holds what only one source file can: a global's storage, or the prototypes of that file's static functions. */
function isTopOfSource({ tree }: SourceFile): boolean {
  const declarations = outerDeclarationsOf(tree);
  const functions = declarations.filter((each) => each.kind === "function");
  const defined = new Set(functions.filter(definesTypeOrFunction).map(({ name }) => name.text));
  return declarations.some(isSharedGlobal) || functions.some((each) => each.isStatic && !defined.has(each.name.text));
}

/** Whether it sets macros for a bare header that it pastes below its own code, as other files do under other macros. */
function instantiatesParts(project: Project, file: SourceFile, definitions: readonly Declaration[]): boolean {
  return project.includes.includesOf(file).some(({ include, path }) => {
    const part = path !== undefined && include.start > definitions[0]!.start ? project.file(path) : undefined;
    if (!part || isGuarded(part) || project.includes.includersOf(part.path)!.length < 2) return false;
    return file.outline.macros.some(
      ({ name, start }) => start < include.start && mayMention(part.outline, hashWord(name)),
    );
  });
}

/** A body whose head is a macro, as a test's is. */
function isMacroBody(definition: Declaration): boolean {
  return definition.kind === "function" && definition.role === "macro";
}

/** Whether a guarded header picks it from among others, as it would one for each platform. */
function isChosenByHeader(inclusion: Inclusion): boolean {
  return isGuarded(inclusion.file) && hasAlternative(inclusion);
}

/** Whether another branch of the same `#if` includes a file too. */
function hasAlternative({ file, include }: Inclusion): boolean {
  if (!include.isConditional) return false;
  const branch = file.tree.branchesAt(include.start).at(-1);
  if (!branch) return false;
  const group = { start: branch.group[0]!.start, end: branch.group.at(-1)!.end };
  return file.outline.includes.some((each) => contains(group, each) && !contains(branch, each));
}

/** Fewer unguarded parts may be so many slips. */
const fewestParts = 4;

/** Whether it is one of the bare parts that a module's header or a unity build lists once each, and in order. */
function isGatheredPart(project: Project, header: SourceFile, gatherer: SourceFile): boolean {
  const listed = project.filesAt(project.includes.includesOf(gatherer).flatMap(({ path }) => path ?? []));
  const isUnityBuild = listed.some(({ kind }) => kind === "source" || kind === "c");
  if (gatherer.kind !== "header" && !isUnityBuild) return false;
  const headers = listed.filter(({ kind }) => kind === "header");
  const parts = headers.filter((each) => !isGuarded(each) && project.includes.includersOf(each.path)?.length === 1);
  return parts.includes(header) && parts.length >= fewestParts && parts.length * 2 > headers.length;
}

/** It holds ordinary definitions of methods, as a slice of a source file does, and no includes or nothing else. */
function continuesOtherFile({ outline }: SourceFile, definitions: readonly Declaration[]): boolean {
  const methods = definitions.filter((each) => isMethod(each) && isLinkedOnce(each));
  return methods.length > 0 && (outline.includes.length === 0 || methods.length === definitions.length);
}

/** Whether it holds ordinary definitions of methods of another file's class, which only one source can compile. */
export function implementsOthersMethods({ tree }: SourceFile): boolean {
  const declarations = outerDeclarationsOf(tree).filter(definesTypeOrFunction);
  const own = new Set(declarations.flatMap((each) => (each.kind === "class" && each.name ? each.name.text : [])));
  return declarations.some(
    (each) =>
      each.kind === "function" &&
      isMethod(each) &&
      isLinkedOnce(each) &&
      !each.name.parts.some(({ text }) => own.has(text)),
  );
}

/** Whether a header with no guard is named as a piece, or includes nothing and holds definitions for one source. */
export function isPastedIntoSource({ project, file }: Model): boolean {
  const { outline, tree } = file;
  if (isGuarded(file)) return false;
  if (isNamedAsFragment(file)) return true;
  if (outline.includes.length > 0) return false;
  const [only, ...others] = inclusionsOf(project, file.path) ?? [];
  if (!only || others.length > 0 || only.file.kind === "header") return false;
  return outerDeclarationsOf(tree).some(
    (each) => definesVariable(each) || (definesTypeOrFunction(each) && each.kind === "function"),
  );
}

export function isNamedAsFragment({ path }: SourceFile): boolean {
  const [, ...suffixes] = partsOf(stemOf(path).toLowerCase());
  const [, ...extensions] = fileNameOf(path).toLowerCase().split(".");
  return fragmentWords.has(suffixes.at(-1) ?? "") || fragmentExtensions.has(extensions.at(-2) ?? "");
}

/** CxxTest's suites are named like headers, and only the runner that it generates includes them. */
function isTestSuite({ outline }: SourceFile): boolean {
  return outline.includes.some(({ name }) => name?.toLowerCase() === "cxxtest/testsuite.h");
}

function servesOneSource(project: Project, header: SourceFile): boolean {
  const kinds = Array.from(project.includes.dependantsOf(header.path) ?? [], (path) => project.kindOf(path));
  return kinds.filter((kind) => kind === "source" || kind === "c").length === 1;
}

/** Whether the includer declares above what the header names, or is a header that goes on with it after own definitions. */
function standsInMidFile({ file, include }: Inclusion, header: SourceFile): boolean {
  const above = outerDeclarationsOf(file.tree).filter(({ end }) => end <= include.start);
  if (file.kind === "header" && above.some(definesTypeOrFunction)) return true;
  return above.some((each) => {
    const isEntity = each.kind === "variable" || each.kind === "alias" || each.kind === "function";
    const name = isEntity || (each.kind === "class" && each.braces) ? each.name : undefined;
    return name !== undefined && mayMention(header.outline, hashWord(name.text));
  });
}

function isMethod(definition: Declaration): boolean {
  return definition.kind === "function" && definition.name.parts.length > 1;
}

function isTable(definition: Declaration): boolean {
  return definition.kind === "variable" && definition.type.kind === "arrayType" && definesVariable(definition);
}
