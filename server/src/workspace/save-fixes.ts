import type { AppliedFix, FixedFile, FixResult } from "../engine/fix-loop";
import { editBytes } from "../text/encoding";
import { readFile } from "./read-file";
import type { Workspace } from "./workspace";
import { changedMeanwhile, isReadOnly, WriteError, writeFiles, type FileWrite } from "./write-files";

export interface SavedFixes {
  applied: AppliedFix[];
  paths: string[];
  errors: WriteError[];
}

/** Writes the fix loop's result. Files that one fix spans are written together or not at all. */
export function saveFixes(workspace: Workspace, result: FixResult): SavedFixes {
  const saved = new Set<string>();
  const errors: WriteError[] = [];
  for (const group of groupsOf(result)) {
    try {
      writeFiles(group.map((file) => fixedBytes(workspace, file)));
      for (const { path } of group) saved.add(path);
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      errors.push(error);
    }
  }
  const applied = result.applied.filter((fix) => fix.paths.some((path) => saved.has(path)));
  return { applied, paths: [...saved], errors };
}

/** Why no fix may be written to a file, as a clause. */
export function whyUnwritable(workspace: Workspace, path: string): string | undefined {
  if (!workspace.targetInProject(path)) return "it lies outside the project";
  return isReadOnly(path) ? "it is read-only" : undefined;
}

/** The file's bytes before and after. Throws a WriteError if they cannot be had. */
export function fixedBytes(workspace: Workspace, { path, original, edits }: FixedFile): Required<FileWrite> {
  const content = readFile(path, workspace.settings.encoding);
  if ("reason" in content) throw new WriteError(path, content.reason);
  if (content.text !== original) throw new WriteError(path, changedMeanwhile);
  if (!workspace.targetInProject(path)) throw new WriteError(path, "it lies outside the project");
  try {
    return { path, bytes: editBytes(content.bytes, content, edits), expected: content.bytes };
  } catch (error) {
    throw new WriteError(path, (error as Error).message);
  }
}

function groupsOf({ files, applied }: FixResult): Set<FixedFile[]> {
  const groups = new Map(files.map((file) => [file.path, [file]]));
  for (const { paths } of applied) {
    const joined = [...new Set(paths.flatMap((path) => groups.get(path) ?? []))];
    for (const file of joined) groups.set(file.path, joined);
  }
  return new Set(groups.values());
}
