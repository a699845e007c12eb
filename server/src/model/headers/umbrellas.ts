import { configurationWords, platformMarks, umbrellaWords } from "../../knowledge/header-conventions";
import type { Declaration, FileNode } from "../../syntax/tree";
import { fileNameOf, folderOf, isInside, stemOf } from "../../text/paths";
import { perProject } from "../memo";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import type { SourceFile } from "../source-file";
import { conditionalsOf, macrosTestedBy } from "./conditionals";
import { definesTypeOrFunction, isGenerated, outerDeclarationsOf } from "./contents";
import { inclusionsOf, type Inclusion } from "./inclusion";
import { partsOf } from "./macro-names";
import { startsMostSources } from "./preludes";
import { isPrecompiledInclude } from "./reach";

/** A header with more includes than this may have them for its users. */
const mostOwnIncludes = 5;

/** An umbrella, precompiled or configuration header exists to include others for its users. */
export function passesIncludesOn(model: Model): boolean {
  const { path, tree } = model.file;
  if (isPrecompiledInclude(model, { name: path }) || isConfiguration(path) || isGenerated(tree)) return true;
  const stem = stemOf(path).toLowerCase();
  if (isNamedAsUmbrella(path)) return true;
  const gathers = model.file.outline.includes.length > mostOwnIncludes || folderOf(folderOf(path)).endsWith("/include");
  if (gathers && stem === fileNameOf(folderOf(path)).toLowerCase()) return true;
  if (isFoundation(model) || startsMostSources(model)) return true;
  if (isInPrecompiledHeader(model) && !outerDeclarationsOf(tree).some(definesTypeOrFunction)) return true;
  return outerDeclarationsOf(tree).every(onlyRenames);
}

function onlyRenames(declaration: Declaration): boolean {
  const { kind } = declaration;
  if (kind === "alias") return declaration.type.kind === "namedType" && !declaration.type.definition;
  return kind === "namespace" || kind === "using" || kind === "usingNamespace";
}

export function isNamedAsUmbrella(path: string): boolean {
  return wordsOfName(stemOf(path)).some((word) => umbrellaWords.has(word));
}

/** Fewer files may start with the same header by chance. */
const fewestOpeners = 3;

/** Whether the file starts with a `common.h` or the like, as most of the files that include that one do. */
export function isCustomaryOpening({ project, file }: Model, path: string): boolean {
  const startsWithIt = (each: SourceFile): boolean => project.includes.includesOf(each)[0]?.path === path;
  if (!isNamedAsUmbrella(path) || !startsWithIt(file)) return false;
  const includers = project.filesAt(project.includes.includersOf(path)!);
  const openers = includers.filter(startsWithIt).length;
  return openers >= fewestOpeners && openers * 3 >= includers.length * 2;
}

/** Whether the header lies where a library keeps its interface, so that it has users outside the project. */
export function isPublished({ project, file }: Model): boolean {
  return /(^|\/)(include|inc|public)\//i.test(file.path.slice(project.host.root.length));
}

/** In a smaller project, any header may reach most files. */
const fewestDependants = 30;
/** A header that fewer files name is an inner part, which the rest reach only through others. */
const fewestIncluders = 15;

/** What most of a project builds on, and many of its files ask for by name, is where it gets its common includes from. */
function isFoundation(model: Model): boolean {
  const { includes } = model.project;
  const { path } = model.file;
  if (includes.includersOf(path)!.length < fewestIncluders && !isInPrecompiledHeader(model)) return false;
  const reached = includes.dependantsOf(path)!.size;
  return reached >= fewestDependants && reached > fileCount(model, undefined) / 2;
}

const fileCount = perProject(0, ({ project }, _: undefined) => project.files().length);

function isInPrecompiledHeader(model: Model): boolean {
  return model.project.includes.includersOf(model.file.path)!.some((name) => isPrecompiledInclude(model, { name }));
}

/** The headers that a library's main one includes for its users. None for a header with only a few includes. */
export function gatheredBy({ project }: Model, path: string): SourceFile[] {
  const paths = project.includes.includesOf(project.file(path)!).flatMap((each) => each.path ?? []);
  const parts = paths.filter((each) => isInside(folderOf(path), each));
  return parts.length > mostOwnIncludes ? project.filesAt(parts) : [];
}

/**
 * A common header that defines no type or function and picks macros by compiler or platform. Or one of nothing but
 * directives that passes a configuration header on, or checks the compiler with `#error`.
 */
export function setsUpBuild({ path, outline, tree }: SourceFile): boolean {
  if (isNamedAsUmbrella(path) && picksMacrosByPlatform(tree) && !outerDeclarationsOf(tree).some(definesTypeOrFunction))
    return true;
  const passesOn = outline.includes.some(({ name }) => name !== undefined && isConfiguration(name));
  return tree.tokenNear(0, 0) === undefined && (passesOn || tree.directives.some(({ name }) => name === "error"));
}

function picksMacrosByPlatform(tree: FileNode): boolean {
  return (conditionalsOf(tree) ?? []).some(
    ({ openers, inner }) =>
      inner.some(({ name }) => name === "define") && macrosTestedBy(openers).some((it) => platformMarks.has(it)),
  );
}

export function isConfiguration(path: string): boolean {
  return partsOf(stemOf(path).toLowerCase()).some((part) => configurationWords.has(part) || part.endsWith("config"));
}

/**
 * The headers of which this one is a part, and whose includes it counts on by design: they gather many parts, or paste
 * it below their own code. A part includes nothing itself, or has no other includer.
 */
export function wholesOf({ project, file }: Model): SourceFile[] {
  const inclusions = inclusionsOf(project, file.path) ?? [];
  if (inclusions.length > 1 && file.outline.includes.length > 0) return [];
  const isWhole = ({ file: whole, include }: Inclusion): boolean =>
    project.includes.includesOf(whole).filter(({ path }) => path !== undefined).length > mostOwnIncludes ||
    outerDeclarationsOf(whole.tree).some((each) => each.end <= include.start && definesTypeOrFunction(each));
  return inclusions.filter((each) => each.file.kind === "header" && isWhole(each)).map((each) => each.file);
}
