import { readdir } from "node:fs/promises";
import type { Problem } from "../engine/json-document";
import { fileKindOf } from "../knowledge/file-kinds";
import type { GitIgnores } from "./exclusions";
import { kindOfEntry, type Locator } from "./locator";
import { childOf } from "./os-paths";
import { describeFileError } from "./read-file";

export interface Listing {
  /** Sources, headers and Visual Studio files, sorted. */
  paths: string[];
  /** Folders that could not be listed. */
  problems: Problem[];
}

/** Lists what git does not ignore. Like git, it follows no link to a folder, and so meets no cycle. */
export async function listFiles(top: string, ignores: GitIgnores, locator: Locator): Promise<Listing> {
  const listing: Listing = { paths: [], problems: [] };
  const visit = async (folder: string): Promise<void> => {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: NodeJS.ErrnoException) => {
      const message = `Cannot list this folder: ${describeFileError(error)}.`;
      if (error.code !== "ENOENT") listing.problems.push({ path: folder, message });
      return [];
    });
    const folders: string[] = [];
    for (const entry of entries) {
      const path = childOf(folder, entry.name);
      if (entry.isDirectory()) {
        if (!ignores.ignoresFolder(path)) folders.push(path);
      } else if (fileKindOf(path) && kindOfEntry(entry, path) === "file" && !ignores.ignoresFile(path)) {
        const target = entry.isSymbolicLink() ? locator.targetInProject(path) : undefined;
        const isSecondName = target !== undefined && fileKindOf(target) && !ignores.ignoresFile(target);
        if (!isSecondName) listing.paths.push(path);
      }
    }
    await Promise.all(folders.map(visit));
  };
  await visit(top);
  listing.paths.sort();
  listing.problems.sort((a, b) => (a.path < b.path ? -1 : 1));
  return listing;
}
