import { hashWord, mayDeclare, type MacroDefinition } from "../syntax/outline";
import { cpp11Switches, servesCpp98, singlesOutVisualCpp6 } from "./compatibility";
import type { FileOptions } from "./host";
import { perModel, perProject } from "./memo";
import type { Model } from "./model";
import type { SourceFile } from "./source-file";

const modernWords = ["auto", "constexpr", "decltype", "noexcept", "nullptr", "override", "unique_ptr"].map(hashWord);

/** What code has in place of C++11's library and loops. */
const standIns = ["auto_ptr", "tr1", "scoped_ptr", "BOOST_FOREACH"];

/** What only code for C++Builder, for the Pocket PC or for a compiler without rvalue references spells. */
const oldCompilerWords = ["__published", "_WIN32_WCE_PSPC", "WIN32_PLATFORM_PSPC", "BOOST_RV_REF"];

/** How many of the source files that include a header are asked for their standard. */
const mostIncluders = 5;

/** A smaller project may do without those words by chance. */
const fewestFiles = 50;

/** One file that tests for an old compiler may be a borrowed one. */
const fewestTestingFiles = 2;

/** A header that wraps the new keywords in macros, or a borrowed file, may spell them all the same. */
const largestModernShare = 0.03;

const shimmedWords = ["constexpr", "final", "noexcept", "nullptr"];

/** The macros of a borrowed library are spelled in few of the project's files. */
const smallestShimShare = 0.2;

/**
 * Whether the code shows that it keeps to C++03. That it uses nothing newer is no proof, since old code is often built
 * by a new compiler: it must also use a stand-in, test for C++11, or show signs of an old compiler. A header
 * follows its includers.
 */
export function keepsToCpp03(model: Model): boolean {
  const { standardDoubt } = model.options;
  if (!standardDoubt) return false;
  if (oldIncludersOf(model, undefined).length > 0) return true;
  if (avoidsCpp11(model, fewestFiles) && (hasOldCompiler(model) || spellsAny(model, standIns))) return true;
  return keepsCpp11Optional(model, undefined);
}

/**
 * Whether the file sees a header that gives C++98 stand-ins for C++11's keywords, which the project uses widely while
 * it never spells `override`. Such code is meant to build as C++98 too, whatever standard its build files choose.
 */
export function definesCpp11Away(model: Model): boolean {
  return keywordShims(model, undefined).some(({ path }) => model.visiblePaths.has(path));
}

const keywordShims = perProject([], ({ project }, _: undefined): SourceFile[] => {
  if (!project.isIndexed) return [];
  const count = project.files().filter(isCpp).length;
  const shareOf = (word: string): number => (project.filesMentioning(word)?.length ?? 0) / count;
  if (shareOf("override") > largestModernShare) return [];
  const isShim = ({ name, replacement, isConditional }: MacroDefinition): boolean =>
    isConditional &&
    [name, replacement[0]].some((word) => shimmedWords.includes(word ?? "")) &&
    shareOf(name) >= smallestShimShare;
  // With a macro for `override` the project has a way to say it.
  const wrapsOverride = ({ name, replacement }: MacroDefinition): boolean =>
    [name, ...replacement].includes("override");
  return project
    .files()
    .filter(({ outline: { macros } }) => macros.some(isShim) && !macros.some(wrapsOverride))
    .filter(({ tree }) => servesCpp98(tree));
});

/** Whether a compiler that builds the file is known to have no `unique_ptr`. A stand-in in the code does not show that. */
export function lacksUniquePtr(model: Model): boolean {
  const { standard, hasUniquePtr } = model.options;
  if (hasUniquePtr || model.supports("c++11")) return false;
  if (standard === "c++03") return true;
  const includers = oldIncludersOf(model, undefined);
  return includers.length > 0 ? includers.some((each) => !each.hasUniquePtr) : hasOldCompiler(model);
}

/** Whether a Visual C++ 6 project lies around the file, and either nothing newer builds it or the code still serves both. */
export function isBuiltByVisualCpp6(model: Model): boolean {
  const { mayNewGiveNull, standard, hasVisualCpp6Project } = model.options;
  if (mayNewGiveNull && standard === "c++03") return true;
  return !!hasVisualCpp6Project && avoidsCpp11(model, 0) && testsForVisualCpp6(model, undefined);
}

const testsForVisualCpp6 = perProject(false, ({ project }, _: undefined): boolean => {
  // The wizards put `_MSC_VER` into every header, so it comes last.
  const files = new Set(["_MFC_VER", "_ATL_VER", "_MSC_VER"].flatMap((macro) => project.filesMentioning(macro) ?? []));
  let count = 0;
  return [...files].some(({ tree }) => tree.directives.some(singlesOutVisualCpp6) && ++count === fewestTestingFiles);
});

/** Several parts of the project test for C++11, and hardly any other file uses it. */
const keepsCpp11Optional = perProject(false, ({ project }, _: undefined): boolean => {
  if (!project.isIndexed) return false;
  const candidates = new Set(["__cplusplus", ...cpp11Switches].flatMap((word) => project.filesMentioning(word) ?? []));
  const others = project.files().filter((file) => !candidates.has(file));
  if (!areFreeOfCpp11(others)) return false; // This spares a modern project the reading of any tree.
  const testing = new Set([...candidates].filter(({ tree }) => servesCpp98(tree)));
  // A library that is borrowed as one header and its source counts once.
  const parts = new Set([...testing].map(({ path }) => path.replace(/\.\w+$/, "")));
  return parts.size >= fewestTestingFiles && areFreeOfCpp11(project.files().filter((file) => !testing.has(file)));
});

function hasOldCompiler(model: Model): boolean {
  return model.options.standardDoubt === "old project" || spellsAny(model, oldCompilerWords);
}

const spellsAny = perProject(false, ({ project }, words: string[]): boolean =>
  words.some((word) => project.filesMentioning(word)?.length),
);

/** The options of the nearest source files that include a header and are built as C++03, if most are. */
const oldIncludersOf = perModel([], ({ project, file, options }, _: undefined): FileOptions[] => {
  if (file.kind !== "header" || options.hasUniquePtr) return [];
  const dependants = new Set([file.path]);
  const sources: FileOptions[] = [];
  for (const path of dependants) {
    if (project.kindOf(path) === "source" && sources.push(project.host.optionsFor(path)) === mostIncluders) break;
    for (const includer of project.includes.includersOf(path) ?? []) dependants.add(includer);
  }
  const old = sources.filter(({ standard }) => standard === "c++03");
  return old.length > sources.length / 2 ? old : [];
});

const avoidsCpp11 = perProject(false, ({ project }, fewest: number): boolean => {
  if (!project.isIndexed) return false;
  return project.files().filter(isCpp).length >= fewest && areFreeOfCpp11(project.files());
});

function isCpp({ kind }: SourceFile): boolean {
  return kind === "source" || kind === "header";
}

function areFreeOfCpp11(all: readonly SourceFile[]): boolean {
  const files = all.filter(isCpp);
  let allowance = largestModernShare * files.length;
  return files.every(({ outline }) => !modernWords.some((word) => mayDeclare(outline, word)) || --allowance >= 0);
}
