import type { Build } from "../../knowledge/atl-conversions";
import type { Node, StringLiteral } from "../../syntax/tree";
import { descendants, fileOf } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { macrosTestedBy } from "../headers/conditionals";
import type { FileOptions } from "../host";
import { perModel } from "../memo";
import type { Model } from "../model";
import { characterWidthOf } from "../types";

/** Those of the builds that the file's settings and the `#if`s around a place allow. */
export function configuredBuilds(model: Model, place: Node, wanted: readonly Build[]): readonly Build[] {
  const chosen = buildChosenAt(place);
  const builds = chosen ? wanted.filter((it) => it === chosen) : wanted;
  const { isUnicodeOnly, configurations, visualCpp6Build } = model.options;
  const switches = model.macros("_UNICODE");
  if (isUnicodeOnly || visualCpp6Build === "Unicode" || switches.some((macro) => !macro.isConditional))
    return builds.filter((it) => it === "Unicode");
  const isAnsi =
    configurations.length > 0
      ? configurations.every(({ isUnicode }) => isUnicode === false)
      : visualCpp6Build === "ANSI";
  return isAnsi && switches.length === 0 ? builds.filter((it) => it === "ANSI") : builds;
}

/** Likewise, but a lone build is dropped if the file's code compiles only in the other. That reads the whole file. */
export function possibleBuilds(model: Model, place: Node, builds: readonly Build[]): readonly Build[] {
  const configured = configuredBuilds(model, place, builds);
  if (builds.length !== 1 || configured.length === 0) return configured;
  if (builds[0] === "ANSI" ? leansOnUnicodeProject(model) : leansOnAnsiProject(model)) return [];
  const needed = buildsNeeded(model, undefined);
  return needed.size === 1 && !needed.has(builds[0]!) ? [] : configured;
}

function leansOnUnicodeProject(model: Model): boolean {
  return optionsLeanedOn(model)?.isUnicodeOnly === true;
}

/** A header of an ANSI project may still be borrowed by a Unicode one. */
function leansOnAnsiProject(model: Model): boolean {
  const { options, project, file } = model;
  if (options.configurations.length > 0 || model.macros("_UNICODE").length > 0) return false;
  if (file.kind !== "header") return optionsLeanedOn(model)?.isAnsiOnly === true;
  const mayBeUnicode = (includer: string): boolean => {
    const { isAnsiOnly, configurations } = project.host.optionsFor(includer);
    return !isAnsiOnly && configurations.length > 0;
  };
  return options.isAnsiOnly === true && !project.includes.includersOf(file.path)?.some(mayBeUnicode);
}

/** A source file that no project lists is still written for the project whose precompiled header it uses. */
function optionsLeanedOn({ options, project, file }: Model): FileOptions | undefined {
  const header = options.configurations.length === 0 ? project.includes.precompiledHeaderOf(file.path) : undefined;
  return header === undefined ? undefined : project.host.optionsFor(header);
}

/** The build that `#ifdef _UNICODE`, or the like with its `#else`, keeps a place for. */
function buildChosenAt(place: Node): Build | undefined {
  for (const { group, opener } of fileOf(place).branchesAt(place.start)) {
    const macros = macrosTestedBy(group);
    if (macros.length === 0 || !macros.every(isBuildSwitch)) continue;
    const test = opener.name === "else" ? group[0]! : opener;
    const isNegated = test.name === "ifndef" || test.tokens[0]?.text === "!";
    const isSet = isNegated === (opener.name === "else");
    return isSet === macrosTestedBy([test])[0]!.endsWith("UNICODE") ? "Unicode" : "ANSI";
  }
  return undefined;
}

/** Whether an `#if` around a place tests the character set, alone or among other things. */
export function asksForBuildAt(place: Node): boolean {
  return fileOf(place)
    .branchesAt(place.start)
    .some(({ group }) => macrosTestedBy(group).some(isBuildSwitch));
}

function isBuildSwitch(macro: string): boolean {
  return /^_?(UNICODE|MBCS)$/.test(macro);
}

const buildsNeeded = perModel(
  new Set<Build>(),
  (model, _: undefined): ReadonlySet<Build> =>
    new Set(descendants(model.file.tree, "string").flatMap((literal) => buildNeededBy(model, literal) ?? [])),
);

/** A literal of a fixed width that is given to a `TCHAR` pointer compiles in one build only. */
function buildNeededBy(model: Model, literal: StringLiteral): Build | undefined {
  if (literal.encoding !== "narrow" && literal.encoding !== "wide") return undefined;
  const destinations = destinationsOf(model, literal) ?? [];
  const isForTchar = destinations.every((it) => it.kind === "pointer" && characterWidthOf(it.target) === "tchar");
  if (destinations.length === 0 || !isForTchar || model.file.tree.branchesAt(literal.start).length > 0)
    return undefined;
  return literal.encoding === "narrow" ? "ANSI" : "Unicode";
}
