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
  const counts = headersByFolder(model, undefined);
  return foldersAround(model, model.file.path).some((folder) => {
    const { guarded = 0, unguarded = 0 } = counts.get(folder) ?? {};
    return unguarded >= fewestUnguarded && unguarded > 2 * guarded;
  });
}

/** Fewer headers may do without system headers by chance. */
const fewestBare = 10;

/** Whether the header includes nothing, in a tree whose headers as a rule leave the system's to the source files. */
export function isAmongBareHeaders(model: Model): boolean {
  const { outline, path } = model.file;
  if (outline.includes.length > 0) return false;
  return foldersAround(model, path).some((folder) => {
    const { bare = 0, all = 0 } = bareHeadersByFolder(model).get(folder) ?? {};
    return bare >= fewestBare && bare >= 0.85 * all;
  });
}

const bareHeadersByFolder = perIncludeGraph((model) => {
  const counts = new Map<string, { bare: number; all: number }>();
  for (const { kind, path, outline } of model.project.files()) {
    for (const folder of kind === "header" ? foldersAround(model, path) : []) {
      const { bare = 0, all = 0 } = counts.get(folder) ?? {};
      counts.set(folder, { bare: bare + Number(!outline.includes.some((it) => it.isAngled)), all: all + 1 });
    }
  }
  return counts;
});

type Counts = Map<string, { guarded: number; unguarded: number }>;

const headersByFolder = perProject<undefined, Counts>(new Map(), (model) => {
  const counts: Counts = new Map();
  for (const { kind, path, outline } of model.project.files()) {
    for (const folder of kind === "header" ? foldersAround(model, path) : []) {
      const count = counts.get(folder) ?? { guarded: 0, unguarded: 0 };
      count[outline.guard || outline.hasPragmaOnce ? "guarded" : "unguarded"]++;
      counts.set(folder, count);
    }
  }
  return counts;
});

function foldersAround({ project }: Model, path: string): string[] {
  const folders = [folderOf(path)];
  while (folders.at(-1)!.length > project.host.root.length) folders.push(folderOf(folders.at(-1)!));
  return folders;
}
