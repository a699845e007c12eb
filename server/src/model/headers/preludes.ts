import { fileNameOf } from "../../text/paths";
import type { ResolvedInclude } from "../include-graph";
import { perIncludeGraph } from "../memo";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";

/** Fewer sources may start with the same header by chance. */
const fewestSources = 10;

/**
 * The includes that a header's sources put before it by convention, as with a precompiled header of any name: two in
 * three of them start with a header that many sources start with. With no known source, the project's sources speak.
 */
export function preludesBefore(model: Model, users: readonly SourceFile[]): ResolvedInclude[] {
  const sources = users.filter(isSource);
  return sources.length > 0 ? preludesOf(model, sources) : preludesOfProject(model);
}

const preludesOfProject = perIncludeGraph((model) => preludesOf(model, model.project.files().filter(isSource)));

function preludesOf(model: Model, sources: readonly SourceFile[]): ResolvedInclude[] {
  const starters = startersByName(model);
  const preludes = sources
    .flatMap((source) => model.project.includes.includesOf(source)[0] ?? [])
    .filter(({ path }) => path !== undefined && (starters.get(nameOf(path)) ?? 0) >= fewestSources);
  if (preludes.length * 3 < sources.length * 2) return [];
  return [...new Map(preludes.map((each) => [`${each.path} ${each.include.name}`, each])).values()];
}

/** By file name, since each target of a build may have a copy of its own. */
const startersByName = perIncludeGraph(({ project }): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const source of project.files().filter(isSource)) {
    const path = project.includes.includesOf(source)[0]?.path;
    if (path !== undefined) counts.set(nameOf(path), (counts.get(nameOf(path)) ?? 0) + 1);
  }
  return counts;
});

function isSource({ kind }: SourceFile): boolean {
  return kind === "source" || kind === "c";
}

function nameOf(path: string): string {
  return fileNameOf(path).toLowerCase();
}
