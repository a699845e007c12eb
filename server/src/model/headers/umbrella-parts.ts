import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { definesTypeOrFunction, outerDeclarationsOf } from "./contents";
import { inclusionsOf, type Inclusion } from "./inclusion";

/** A header that includes fewer of the project's may just need them all. */
const fewestParts = 6;

/**
 * The headers of which this one is a part, and whose includes it counts on by design: they gather many parts, or paste
 * it below their own code. A part includes nothing itself, or has no other includer.
 */
export function wholesOf({ project, file }: Model): SourceFile[] {
  const inclusions = inclusionsOf(project, file.path) ?? [];
  if (inclusions.length > 1 && file.outline.includes.length > 0) return [];
  const isWhole = ({ file: whole, include }: Inclusion): boolean =>
    project.includes.includesOf(whole).filter(({ path }) => path !== undefined).length >= fewestParts ||
    outerDeclarationsOf(whole.tree).some((each) => each.end <= include.start && definesTypeOrFunction(each));
  return inclusions.filter((each) => each.file.kind === "header" && isWhole(each)).map((each) => each.file);
}
