import type { Build } from "../../knowledge/atl-conversions";
import type { StringLiteral } from "../../syntax/tree";
import { descendants } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { perModel } from "../memo";
import type { Model } from "../model";
import { characterWidthOf } from "../types";

/** Those of the builds that the file's settings allow. */
export function configuredBuilds(model: Model, builds: readonly Build[]): readonly Build[] {
  const { isUnicodeOnly, configurations } = model.options;
  const switches = model.macros("_UNICODE");
  if (isUnicodeOnly || switches.some((macro) => !macro.isConditional)) return builds.filter((it) => it === "Unicode");
  const isAnsi = configurations.length > 0 && configurations.every(({ isUnicode }) => isUnicode === false);
  return isAnsi && switches.length === 0 ? builds.filter((it) => it === "ANSI") : builds;
}

/** Likewise, but a lone build is dropped if the file's code compiles only in the other. That reads the whole file. */
export function possibleBuilds(model: Model, builds: readonly Build[]): readonly Build[] {
  const configured = configuredBuilds(model, builds);
  if (builds.length !== 1 || configured.length === 0) return configured;
  const needed = buildsNeeded(model, undefined);
  return needed.size === 1 && !needed.has(builds[0]!) ? [] : configured;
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
