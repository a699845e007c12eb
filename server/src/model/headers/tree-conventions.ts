import type { Outline } from "../../syntax/outline";
import { folderOf } from "../../text/paths";
import { perIncludeGraph, perProject } from "../memo";
import type { Model } from "../model";

/** Fewer headers without a guard may be so many slips. */
const fewestUnguarded = 30;

/**
 * Whether the header lies in a tree that does without guards on principle: each source file includes all that it needs,
 * once and in order.
 */
export function isInUnguardedTree(model: Model): boolean {
  return countsAround(model, unguardedByFolder(model, undefined)).some(
    ({ alike, others }) => alike >= fewestUnguarded && alike > 2 * others,
  );
}

/** Fewer headers may do without system headers by chance. */
const fewestBare = 10;

/** Whether the header includes nothing, in a tree whose headers as a rule leave the system's to the source files. */
export function isAmongBareHeaders(model: Model): boolean {
  if (model.file.outline.includes.length > 0) return false;
  return countsAround(model, bareByFolder(model)).some(
    ({ alike, others }) => alike >= fewestBare && alike >= 0.85 * (alike + others),
  );
}

/** How many headers of a folder's tree have some habit, and how many do not. */
interface Count {
  alike: number;
  others: number;
}

const unguardedByFolder = perProject<undefined, Map<string, Count>>(new Map(), (model) =>
  countByFolder(model, ({ guard, hasPragmaOnce }) => !guard && !hasPragmaOnce),
);

const bareByFolder = perIncludeGraph((model) =>
  countByFolder(model, ({ includes }) => !includes.some((it) => it.isAngled)),
);

function countByFolder(model: Model, hasHabit: (outline: Outline) => boolean): Map<string, Count> {
  const counts = new Map<string, Count>();
  for (const { kind, path, outline } of model.project.files()) {
    for (const folder of kind === "header" ? foldersAround(model, path) : []) {
      const count = counts.get(folder) ?? { alike: 0, others: 0 };
      count[hasHabit(outline) ? "alike" : "others"]++;
      counts.set(folder, count);
    }
  }
  return counts;
}

function countsAround(model: Model, counts: Map<string, Count>): Count[] {
  return foldersAround(model, model.file.path).flatMap((folder) => counts.get(folder) ?? []);
}

function foldersAround({ project }: Model, path: string): string[] {
  const folders = [folderOf(path)];
  while (folders.at(-1)!.length > project.host.root.length) folders.push(folderOf(folders.at(-1)!));
  return folders;
}
