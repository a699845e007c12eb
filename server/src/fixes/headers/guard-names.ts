import { guardWords } from "../../knowledge/header-conventions";
import { isGuarded } from "../../model/headers/guards";
import { isNamedAfter, partsOf } from "../../model/headers/macro-names";
import { perProject } from "../../model/memo";
import type { Model } from "../../model/model";
import { append } from "../../model/multimap";
import type { SourceFile } from "../../model/source-file";
import { extensionOf, fileNameOf, folderOf, isInside, relativePath, stemOf } from "../../text/paths";

/** How the headers near a file guard themselves. */
export interface GuardHabit {
  style: "ifndef" | "pragma";
  pattern: NamePattern | undefined;
  /** A header with an `#ifndef` guard, to copy the layout from. */
  example: SourceFile | undefined;
}

/** `LIB_` + `NET_SOCKET` + `_H_`: the middle is the file's stem after so many of its folders. */
interface NamePattern {
  prefix: string;
  folders: number;
  spelling: keyof typeof spellings;
  /** `*` stands for the extension in upper case. */
  suffix: string;
}

const spellings = {
  upper: (name: string) => partsOf(name).join("_").toUpperCase(),
  snake: (name: string) =>
    partsOf(name.replaceAll(/([a-z0-9])([A-Z])/g, "$1_$2"))
      .join("_")
      .toUpperCase(),
  verbatim: (name: string) => partsOf(name).join("_"),
};

const plainPattern: NamePattern = { prefix: "", folders: 0, spelling: "upper", suffix: "_*" };

/** The habit of the guarded headers in a folder, or else under the nearest folder around it that has any. */
export const guardHabitIn = perProject(
  { style: "ifndef", pattern: undefined, example: undefined },
  (model, folder: string): GuardHabit => {
    const guarded = guardedHeaders(model, undefined);
    let near = guarded.filter(({ path }) => folderOf(path) === folder);
    for (
      let around = folder;
      near.length === 0 && around.length >= model.project.host.root.length;
      around = folderOf(around)
    ) {
      near = guarded.filter(({ path }) => isInside(around, path));
      if (around === "") break;
    }
    const withMacro = near.filter(({ outline }) => outline.guard);
    const pragmas = near.filter(({ outline }) => outline.hasPragmaOnce).length;
    return { style: pragmas > withMacro.length ? "pragma" : "ifndef", ...commonPatternOf(model, withMacro) };
  },
);

/** A legal, unreserved guard for a header, in its neighbours' pattern, that nothing in the project spells. */
export function newGuardName(model: Model, path: string): string {
  const pattern = guardHabitIn(model, folderOf(path)).pattern ?? plainPattern;
  const depth = relativePath(model.project.host.root, path).split("/").length - 1;
  const candidates: string[] = [];
  for (let folders = pattern.folders; folders <= Math.max(depth, pattern.folders); folders++) {
    const middle = middleOf(path, { ...pattern, folders }) || "HEADER";
    candidates.push(legalGuardName(pattern.prefix + middle + pattern.suffix.replace("*", extensionWordOf(path))));
  }
  return firstUnusedName(model, candidates);
}

/** The nearest name that is legal and unreserved. A bare word such as `LIST` might be anything, so it gains `_H`. */
export function legalGuardName(wish: string): string {
  const parts = partsOf(wish);
  const isMarked = parts.some((part) => guardWords.has(part.toUpperCase()));
  const name = [...(/^[A-Za-z]/.test(parts[0] ?? "") ? [] : ["HEADER"]), ...parts, ...(isMarked ? [] : ["H"])].join(
    "_",
  );
  return isMarked && wish.endsWith("_") && !wish.startsWith("_") ? `${name}_` : name;
}

/** The first of the names that the project does not spell, or else the first with a number. */
export function firstUnusedName({ project, options }: Model, candidates: readonly string[]): string {
  const isUnused = (name: string): boolean => !project.filesMentioning(name)?.length && !(name in options.macros);
  let name = candidates.find(isUnused);
  for (let number = 2; name === undefined; number++)
    name = [legalGuardName(`${candidates[0]}_${number}`)].find(isUnused);
  return name;
}

const guardedHeaders = perProject([], ({ project }): SourceFile[] =>
  project.files().filter((each) => each.kind === "header" && isGuarded(each)),
);

function commonPatternOf(model: Model, headers: readonly SourceFile[]): Omit<GuardHabit, "style"> {
  const votes = new Map<string, { pattern: NamePattern; example: SourceFile }[]>();
  for (const example of headers) {
    for (const pattern of patternsOf(model, example)) append(votes, JSON.stringify(pattern), { pattern, example });
  }
  const [best = []] = [...votes.values()].sort((a, b) => b.length - a.length);
  return best.length * 2 > headers.length ? best[0]! : { pattern: undefined, example: headers[0] };
}

/** The patterns that give a header's guard, those with more folders first. */
function patternsOf({ project }: Model, { path, outline }: SourceFile): NamePattern[] {
  const { name } = outline.guard!;
  if (!isNamedAfter(name, path)) return [];
  const patterns: NamePattern[] = [];
  for (let folders = relativePath(project.host.root, path).split("/").length - 1; folders >= 0; folders--) {
    for (const spelling of ["upper", "snake", "verbatim"] as const) {
      const middle = middleOf(path, { folders, spelling });
      const at = `_${name}_`.lastIndexOf(`_${middle}_`);
      if (at < 0) continue;
      const suffix = name
        .slice(at + middle.length)
        .split("_")
        .map((part) => (part === extensionWordOf(path) ? "*" : part))
        .join("_");
      // A wizard's guard ends in a GUID of its own.
      if (!/\d/.test(suffix)) patterns.push({ prefix: name.slice(0, at), folders, spelling, suffix });
    }
  }
  return patterns;
}

function middleOf(path: string, { folders, spelling }: Pick<NamePattern, "folders" | "spelling">): string {
  const names = [stemOf(path)];
  for (let folder = folderOf(path); names.length <= folders; folder = folderOf(folder))
    names.unshift(fileNameOf(folder));
  return spellings[spelling](names.join("_"));
}

function extensionWordOf(path: string): string {
  return spellings.upper(extensionOf(path)) || "H";
}
