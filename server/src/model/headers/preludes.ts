import { fileNameOf, folderOf, stemOf } from "../../text/paths";
import type { ResolvedInclude } from "../include-graph";
import { perIncludeGraph } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";
import type { SourceFile } from "../source-file";

/** Fewer sources may start with the same header by chance. */
const fewestSources = 10;
/** This many are enough if they are two in three of their folder's. */
const fewestInFolder = 5;

/**
 * The includes that a header's sources put before it by convention, as with a precompiled header of any name: two in
 * three of them, or its own, start with a header that many sources start with. With no known source, the project's
 * sources speak.
 */
export function preludesBefore(model: Model, users: readonly SourceFile[]): ResolvedInclude[] {
  const sources = users.filter(isSource);
  if (sources.length === 0) return preludesOfProject(model);
  const own = sources.filter(({ path }) => stemOf(path) === stemOf(model.file.path));
  return [...preludesOf(model, sources), ...preludesOf(model, own)];
}

/** Whether most of the project's sources start with the header, as they would with a precompiled one. */
export function startsMostSources(model: Model): boolean {
  const { project, file } = model;
  const starters = project
    .filesAt(project.includes.includersOf(file.path) ?? [])
    .filter((each) => isSource(each) && project.includes.includesOf(each)[0]?.path === file.path);
  return starters.length >= fewestSources && starters.length * 2 > sourceCountOf(model);
}

/** Whether a source such as `precompile.cpp` holds nothing but an include of the header, as Visual C++ wants one to. */
export function hasPrecompilingStub({ project }: Model, header: string): boolean {
  return project
    .filesAt(project.includes.includersOf(header) ?? [])
    .filter((each) => isSource(each) && /precomp|pch|stdafx/.test(nameOf(each.path)))
    .some(({ outline, tree }) => outline.includes.length === 1 && tree.members.length === 0);
}

export const sourceCountOf = perIncludeGraph(({ project }) => project.files().filter(isSource).length);

const preludesOfProject = perIncludeGraph((model) => preludesOf(model, model.project.files().filter(isSource)));

function preludesOf(model: Model, sources: readonly SourceFile[]): ResolvedInclude[] {
  const names = preludeNames(model);
  const preludes = sources
    .flatMap((source) => model.project.includes.includesOf(source)[0] ?? [])
    .filter(({ path }) => path !== undefined && names.has(nameOf(path)));
  if (preludes.length * 3 < sources.length * 2) return [];
  return [...new Map(preludes.map((each) => [`${each.path} ${each.include.name}`, each])).values()];
}

/** By file name, since each target of a build may have a copy of its own. */
const preludeNames = perIncludeGraph(({ project }): Set<string> => {
  const byFolder = new Map<string, SourceFile[]>();
  const byFirstInclude = new Map<string, SourceFile[]>();
  for (const source of project.files().filter(isSource)) {
    append(byFolder, folderOf(source.path), source);
    const path = project.includes.includesOf(source)[0]?.path;
    if (path !== undefined) append(byFirstInclude, nameOf(path), source);
  }
  const isHabit = (starters: readonly SourceFile[]): boolean =>
    starters.length >= fewestSources ||
    starters.some(({ path }) => {
      const neighbours = byFolder.get(folderOf(path))!;
      const alike = starters.filter((each) => folderOf(each.path) === folderOf(path));
      return alike.length >= fewestInFolder && alike.length * 3 >= neighbours.length * 2;
    });
  return new Set([...byFirstInclude].flatMap(([name, starters]) => (isHabit(starters) ? name : [])));
});

function isSource({ kind }: SourceFile): boolean {
  return kind === "source" || kind === "c";
}

function nameOf(path: string): string {
  return fileNameOf(path).toLowerCase();
}
