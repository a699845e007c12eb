import { fragmentWords } from "../../knowledge/header-conventions";
import { hashWord, mayMention } from "../../syntax/outline";
import type { Declaration } from "../../syntax/tree";
import { stemOf } from "../../text/paths";
import type { Model } from "../model";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";
import { isUnitTest } from "../unit-tests";
import { definesTypeOrFunction, definesVariable, outerDeclarationsOf } from "./contents";
import { inclusionsOf, type Inclusion } from "./inclusion";
import { partsOf } from "./macro-names";
import { isPrecompiledInclude } from "./reach";

/** Whether a header is a piece of the files that include it, and no interface that other headers could come to include. */
export function isFragment(model: Model, definitions: readonly Declaration[]): boolean {
  const { project, file } = model;
  if (isNamedAsFragment(file) || isTestSuite(file)) return true;
  const inclusions = inclusionsOf(project, file.path) ?? [];
  if (inclusions.length <= 1 && continuesOtherFile(file, definitions)) return true;
  if (inclusions.length === 0) return false;
  if (isPrecompiledInclude(model, { name: file.path })) return inclusions.every((each) => each.file.kind !== "header");
  const isForSources = inclusions.every((each) => each.file.kind !== "header");
  // No program can take these twice, so each includer is a program of its own.
  if (isForSources && definitions.filter(isLinkedOnce).length > 1) return true;
  if (inclusions.some((each) => each.file !== inclusions[0]!.file)) return false;
  // A single such function is as likely a slip as a plan.
  const isImplementation = definitions.filter(isCompiledOnce).length > 1 && servesOneSource(project, file);
  const isPrivateData =
    isForSources &&
    (definitions.some(isTable) || isUnitTest(file) || (definitions.length > 1 && definitions.every(isStatic)));
  return isImplementation || isPrivateData || standsInMidFile(inclusions[0]!, file);
}

/** It holds ordinary definitions of methods, as a slice of a source file does, and no includes or nothing else. */
function continuesOtherFile({ outline }: SourceFile, definitions: readonly Declaration[]): boolean {
  const isMethod = (each: Declaration): boolean => each.kind === "function" && each.name.parts.length > 1;
  const methods = definitions.filter((each) => isMethod(each) && isLinkedOnce(each));
  return methods.length > 0 && (outline.includes.length === 0 || methods.length === definitions.length);
}

/** Whether a header with no guard is named as a piece, or includes nothing and holds definitions for one source. */
export function isPastedIntoSource({ project, file }: Model): boolean {
  const { outline, tree } = file;
  if (outline.guard || outline.hasPragmaOnce) return false;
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
  return fragmentWords.has(suffixes.at(-1) ?? "");
}

/** CxxTest's suites are named like headers, and only the runner that it generates includes them. */
function isTestSuite({ outline }: SourceFile): boolean {
  return outline.includes.some(({ name }) => name?.toLowerCase() === "cxxtest/testsuite.h");
}

/** A function that is neither inline nor a template belongs in a source file, and so does a test's body. */
function isCompiledOnce(definition: Declaration): boolean {
  if (definition.kind !== "function" || definition.isInline || definition.isConstexpr) return false;
  return !definition.templateParameters && !definition.markers.some((marker) => /inline/i.test(marker));
}

function isTable(definition: Declaration): boolean {
  return definition.kind === "variable" && definition.type.kind === "arrayType" && definesVariable(definition);
}

function isStatic(definition: Declaration): boolean {
  return (definition.kind === "function" || definition.kind === "variable") && definition.isStatic;
}

function isLinkedOnce(definition: Declaration): boolean {
  return definition.kind === "function" && !definition.isStatic && isCompiledOnce(definition);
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
