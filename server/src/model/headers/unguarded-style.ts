import { folderOf } from "../../text/paths";
import { perProject } from "../memo";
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
