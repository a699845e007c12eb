import {
  defines,
  isCHeader,
  isLookedForIn,
  isUsedWithoutNames,
  standardHeaderNamed,
  standsInFor,
  type StandardName,
} from "../../knowledge/standard-headers";
import { isSystemHeader } from "../../knowledge/system-headers";
import { hashWord, mayMention, type Include } from "../../syntax/outline";
import type { ClassDeclaration } from "../../syntax/tree";
import { fileNameOf, folderOf, stemOf } from "../../text/paths";
import type { ResolvedInclude } from "../include-graph";
import { perModel } from "../memo";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import type { SourceFile } from "../source-file";
import { commentTextsIn, outerDeclarationsOf, restOfLine } from "./contents";
import { completesTemplatesOf, extendsTemplatesOf } from "./customization";
import { isDeclarationEnough, isHandedOut } from "./incomplete-uses";
import { isIncludedInsideBraces } from "./inclusion";
import { hasUnknownCNames, possibleUsesOf } from "./library-reliance";
import { hasUnnamedEffects, offersOf, type Offer } from "./offers";
import { isPrecompiledInclude, Reach } from "./reach";
import { isDeclaredIn, RelianceFinder } from "./reliance";
import { mayWriteToStream, standardNamesIn, type StandardUse } from "./standard-uses";
import {
  gatheredBy,
  isConfiguration,
  isCustomaryOpening,
  isNamedAsUmbrella,
  isPublished,
  passesIncludesOn,
  setsUpBuild,
} from "./umbrellas";

/** An `#include` that its header can do without. */
export interface NeedlessInclude extends ResolvedInclude {
  /** What must be declared in its place. Empty if the header uses nothing from it. */
  classes: ClassDeclaration[];
  /** Standard names in the header that it may have leaked. */
  leaked: StandardUse[];
}

/** They can all go together: none is needless only because another one stays. */
export const needlessIncludesOf = perModel([], (model, file: SourceFile): NeedlessInclude[] => {
  if (file.kind !== "header" || !model.project.isIndexed || passesIncludesOn(model)) return [];
  const needless: NeedlessInclude[] = [];
  const includes = model.project.includes.includesOf(file);
  const candidates = includes.filter((each) => isOpenToDoubt(model, each) && !isPlainlyUsed(model, each));
  if (candidates.length === 0 || isIncludedInsideBraces(model)) return [];
  const finder = new RelianceFinder(model.project, model.project.filesAt(model.visiblePaths));
  for (const candidate of candidates) {
    const staying = includes.filter(
      (each) => each !== candidate && !needless.some((it) => it.include === each.include),
    );
    const verdict = judge(model, finder, candidate, staying);
    if (verdict) needless.push(verdict);
  }
  // A library's entry header also gathers the classes that callers pass to its functions.
  const gathered = isPublished(model) ? needless : needless.filter((it) => it.classes.length === 0);
  const isUmbrella =
    gathered.length > mostSlips && (gathered.length > includes.length / 2 || includes.length >= hubSize);
  return isUmbrella ? [] : needless;
});

/** A header with more unused includes than this, gathers them for its users, if they are most of its includes or it is a hub. */
const mostSlips = 5;
const hubSize = 25;

function judge(
  model: Model,
  finder: RelianceFinder,
  candidate: ResolvedInclude,
  staying: readonly ResolvedInclude[],
): NeedlessInclude | undefined {
  const { project, file } = model;
  const reachOf = (includes: readonly ResolvedInclude[]): Reach => {
    const reach = new Reach(project);
    reach.files.add(file);
    for (const each of includes) if (!each.include.isConditional) reach.add(each, (it) => !it.include.isConditional);
    return reach;
  };
  const lostBeside = (kept: Reach): Reach => new Reach(project).add(candidate, (next) => !kept.has(next));
  const kept = reachOf(staying);
  const lost = lostBeside(kept);

  const { isFull, classes, standard, leaked } = finder.relianceOf(file, model, lost, kept);
  if (isFull || standard.length > 0 || [...lost.files].some(hasUnnamedEffects)) return undefined;

  const target = candidate.path === undefined ? undefined : project.file(candidate.path);
  if (target && (extendsTemplatesOf(kept, target, model) || completesTemplatesOf(model, target))) return undefined;

  // The header's only way to a standard name is used, though another include would suit better.
  if (candidate.path === undefined && leaked.length > 0 && kept.standard.size === 0) return undefined;
  if ([...lost.standard].some(isCHeader) && hasUnknownCNames(model)) return undefined;
  if (lost.standard.size > 0 && definesMinOrMax(file)) return undefined;
  if (classes.length > 0 && !isWorthDeclaring(model, candidate, classes)) return undefined;

  // A header further down may lean on this one without including it.
  for (const later of project.includes.includesOf(file)) {
    if (later.include.start <= candidate.include.start) continue;
    const before = reachOf(staying.filter(({ include }) => include.start < later.include.start));
    if (before.has(candidate)) break;
    if (classes.length > 0 && !later.include.isAngled && isThirdParty(later)) return undefined;
    // jpeglib.h needs <stdio.h> above it, and GL/gl.h needs <windows.h>.
    if (isThirdParty(later) && (lost.foreign.size > 0 || [...lost.standard].some(isCHeader))) return undefined;
    for (const leaning of new Reach(project).add(later, (next) => !before.has(next)).files) {
      if (before.files.has(leaning)) continue;
      if (definesMinOrMax(leaning) && lostBeside(before).standard.size > 0) return undefined;
      const own = before.copy().addFile(leaning);
      if (own.has(candidate)) continue;
      const need = finder.relianceOf(leaning, model, lostBeside(own), own);
      if (need.isFull || need.classes.length + need.standard.length + need.leaked.length > 0) return undefined;
    }
  }
  return { ...candidate, classes, leaked };
}

/** The first header of libstdc++ in a build undefines both macros, so one has to stay above their definitions. */
function definesMinOrMax({ outline }: SourceFile): boolean {
  return outline.macros.some(({ name }) => name === "min" || name === "max");
}

function isThirdParty({ include, path }: ResolvedInclude): boolean {
  return path === undefined && !isSystemHeader(include.name ?? ".");
}

/** Nothing is gained if the definition arrives all the same, or if the header holds only declarations already. */
function isWorthDeclaring(model: Model, candidate: ResolvedInclude, classes: ClassDeclaration[]): boolean {
  const { project, file } = model;
  const target = project.file(candidate.path!)!;
  const precompiled = project.includes.precompiledHeaderOf(file.path);
  const others = project.includes.includesOf(file).filter(({ include }) => include !== candidate.include);
  const reach = new Reach(project);
  reach.files.add(file);
  for (const each of others) reach.add(each);
  if (reach.files.has(target) || (precompiled && project.includes.closureOf(precompiled).has(target.path)))
    return false;
  if (!offersOf(target).some(({ plainClass }) => plainClass?.braces && classes.includes(plainClass))) return false;
  // A library's callers would each have to find the include, and no fix can reach them.
  if (isPublished(model) && classes.some((each) => isHandedOut(model, each))) return false;
  if (isNeededByUsers(model, classes) || onlyMakes(model, classes)) return false;
  // In C, a forward declaration does not give the bare name.
  return ![...project.includes.dependantsOf(file.path)!].some((path) => project.kindOf(path) === "c");
}

/** Fewer users may all need a class by chance. */
const fewestUsers = 10;

/** Whether nearly all of a header's many users name one of the classes, so that each would need the include instead. */
function isNeededByUsers({ project, file }: Model, classes: readonly ClassDeclaration[]): boolean {
  const users = project.filesAt(project.includes.includersOf(file.path)!);
  if (users.length < fewestUsers) return false;
  const hashes = classes.map(({ name }) => hashWord(name!.text));
  return users.filter(({ outline }) => hashes.some((hash) => mayMention(outline, hash))).length >= 0.9 * users.length;
}

/** Whether a header with several users has only functions that return the classes by value: no call compiles without them. */
function onlyMakes({ project, file }: Model, classes: readonly ClassDeclaration[]): boolean {
  if (project.includes.includersOf(file.path)!.length < 2) return false;
  return outerDeclarationsOf(file.tree).every((each) => {
    if (each.kind !== "function") return each.kind === "namespace" || (each.kind === "class" && !each.braces);
    const result = each.returnType;
    return result?.kind === "namedType" && classes.some(({ name }) => name!.text === result.name?.text);
  });
}

/** The quick answer for most includes, which spares reading what they include in turn. */
function isPlainlyUsed(model: Model, { include, path }: ResolvedInclude): boolean {
  const { project, file } = model;
  if (path === undefined) {
    const header = standardHeaderNamed(include.name!)!;
    if (isFirstWayToBasics(model, include, header)) return true;
    if (header === "ostream" && mayWriteToStream(file)) return true;
    const isWanted = (name: StandardName): boolean =>
      isLookedForIn(header, name) || (standsInFor(header, name) && bestIncludeFor(model, name) === include);
    return standardNamesIn(file).some((name) => isWanted(name) && possibleUsesOf(model, name).length > 0);
  }
  const offers = offersOf(project.file(path)!);
  if (gatheredBy(model, path).some((part) => offersOf(part).some(({ hash }) => mayMention(file.outline, hash))))
    return true;
  const isUsed = ({ hash, plainClass }: Offer): boolean =>
    mayMention(file.outline, hash) &&
    (!plainClass || (plainClass.braces !== undefined && !isDeclarationEnough(model, plainClass)));
  if (offers.some(isUsed) || takesFromUmbrella(model, project.file(path)!)) return true;
  // A header of forward declarations is there for just such a use, whoever else declares the class.
  const isNamed = ({ hash, plainClass }: Offer): boolean =>
    !!plainClass && mayMention(file.outline, hash) && !isDeclaredIn([file], plainClass);
  if (!offers.some(({ plainClass }) => plainClass?.braces) && offers.some(isNamed)) return true;
  // `json.h` completes for its users the classes that `json_fwd.h` names.
  const parts = project.includes
    .includesOf(file)
    .flatMap((each) => (each.path && isPartOf(file, each.path) ? each.path : []));
  return project.filesAt(parts).some(({ outline }) => offers.some(({ hash }) => mayMention(outline, hash)));
}

/** Of the file's own includes, the one that it has for a standard name: `<stdexcept>` for `exception`, failing better. */
function bestIncludeFor({ file }: Model, name: StandardName): Include | undefined {
  const first = (suits: typeof standsInFor): Include | undefined =>
    file.outline.includes.find((each) => suits(standardHeaderNamed(each.name ?? "") ?? "", name));
  return first(isLookedForIn) ?? first(standsInFor);
}

/** Whether the file uses what a common header includes for it, and does not include that itself. */
function takesFromUmbrella(model: Model, umbrella: SourceFile): boolean {
  const { project, file } = model;
  const isForClasses = offersOf(umbrella).some(({ plainClass }) => plainClass?.braces);
  if (!isNamedAsUmbrella(umbrella.path) && (isForClasses || !passesIncludesOn(project.modelOf(umbrella)))) return false;
  const own = new Set(project.includes.includesOf(file).map(({ path }) => path));
  const unsupplied = standardNamesIn(file).filter((name) => !bestIncludeFor(model, name));
  return project.includes.includesOf(umbrella).some(({ include, path }) => {
    if (path === undefined) {
      const header = standardHeaderNamed(include.name ?? "") ?? "";
      return unsupplied.some((name) => isLookedForIn(header, name) && possibleUsesOf(model, name).length > 0);
    }
    const part = own.has(path) || path === file.path ? undefined : project.file(path);
    return !!part && !part.skipped && offersOf(part).some(({ hash }) => mayMention(file.outline, hash));
  });
}

/** Several C headers have `NULL` and `size_t`, and the first of them in a file is there for those. */
function isFirstWayToBasics({ project, file }: Model, include: Include, header: string): boolean {
  const basics = standardNamesIn(file).filter(({ text }) => text === "NULL" || text === "size_t");
  if (!isCHeader(header) || !basics.some((name) => defines(header, name))) return false;
  const ways = project.includes.includesOf(file).filter((each) => {
    const other = each.path ? undefined : standardHeaderNamed(each.include.name ?? "");
    return other !== undefined && isCHeader(other) && basics.some((name) => defines(other, name));
  });
  return ways[0]?.include === include && !ways.some((each) => /stddef/.test(each.include.name!));
}

/** `widget_constants.h` and `widget/constants.h` are parts of `widget.h`, and `shapes/disc.h` of `plane_shapes.h`. */
function isPartOf(whole: SourceFile, path: string): boolean {
  if (folderOf(path) === `${folderOf(whole.path)}/${stemOf(whole.path)}`) return true;
  if (folderOf(path) === `${folderOf(whole.path)}/${wordsOfName(stemOf(whole.path)).at(-1)}`) return true;
  return ["_", "-", "."].some((mark) => stemOf(path).startsWith(stemOf(whole.path) + mark));
}

function isOpenToDoubt(model: Model, { include, path }: ResolvedInclude): boolean {
  const { project, file } = model;
  const { tree } = file;
  if (include.isConditional || include.start > tree.tokenNear(0, 0)!.start || include.name === undefined) return false;
  if (isPrecompiledInclude(model, include) || isKeptOnPurpose(file, include.start, include.end)) return false;
  if (path === undefined) {
    const header = standardHeaderNamed(include.name);
    return header !== undefined && !isUsedWithoutNames(header);
  }
  const target = project.file(path);
  if (target?.kind !== "header" || target.skipped || isConfiguration(path) || isPartOf(file, path)) return false;
  if (isCustomaryOpening(model, path)) return false;
  if (setsUpBuild(target) || fileNameOf(path) === fileNameOf(file.path)) return false;
  // Versions and error codes that reach the rest of the project only through this header are passed on.
  const isOnlyRoute =
    project.includes.includersOf(path)!.length === 1 && project.includes.includersOf(file.path)!.length > 2;
  if (target.tree.tokenNear(0, 0) === undefined && (isOnlyRoute || suppliesMacrosToUsers(model, target))) return false;
  const tuning = file.outline.macros.filter(
    ({ name, start }) => start < include.start && name !== file.outline.guard?.name,
  );
  if (tuning.some(({ name }) => mayMention(target.outline, hashWord(name)))) return false;
  return offersOf(target).some(({ text }) => text !== target.outline.guard?.name);
}

/** Whether some file that includes this header uses another header's macros, and does not include that one itself. */
function suppliesMacrosToUsers({ project, file }: Model, target: SourceFile): boolean {
  // One that differs from build to build, as a mark for exports does, is no part of this header's interface.
  const macros = target.outline.macros.filter(
    ({ name, isConditional }) => !isConditional && name !== target.outline.guard?.name,
  );
  const direct = project.includes.includersOf(target.path)!;
  return project
    .filesAt(project.includes.includersOf(file.path)!.filter((path) => !direct.includes(path)))
    .some(({ outline }) => macros.some(({ name }) => mayMention(outline, hashWord(name))));
}

/** The marks of include-what-you-use, which clangd reads too. */
function isKeptOnPurpose({ tree }: SourceFile, start: number, end: number): boolean {
  if (commentTextsIn(tree, restOfLine(tree, end)).some((comment) => comment.includes("iwyu pragma"))) return true;
  const marks = commentTextsIn(tree, { start: 0, end: start }).filter(
    (comment) => comment.includes("iwyu pragma: begin_") || comment.includes("iwyu pragma: end_"),
  );
  return marks.at(-1)?.includes("begin_") ?? false;
}
