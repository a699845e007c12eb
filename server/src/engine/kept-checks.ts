import type { Model } from "../model/model";
import type { Project } from "../model/project";
import type { BodyEdit } from "../syntax";
import type { FileNode } from "../syntax/tree";
import { Basis } from "./basis";
import { PartChecker, partsOf, type CheckedPart, type Listeners } from "./parts";

/** Enough for the files that someone works on at one time. */
const mostFilesKept = 24;

interface KeptCheck {
  listeners: Listeners;
  version: number;
  parts: CheckedPart[];
}

/** By path, the most recent last. */
const keptByProject = new WeakMap<Project, Map<string, KeptCheck>>();

/** Checks every part of a file, but after edits inside function bodies only the parts that had read what changed. */
export function checkParts(model: Model, listeners: Listeners): CheckedPart[] {
  const { project, file } = model;
  const kept = keptByProject.get(project) ?? new Map<string, KeptCheck>();
  keptByProject.set(project, kept);
  // What can no longer be used would only keep old trees alive.
  for (const [path, { version }] of kept) if (!project.bodyEditsSince(version)) kept.delete(path);
  const last = kept.get(file.path);
  kept.delete(file.path);

  const checker = new PartChecker(model, listeners);
  const edits = last?.listeners === listeners ? project.bodyEditsSince(last.version) : undefined;
  const parts = edits
    ? checkAgain(last!.parts, edits, checker, file.tree)
    : partsOf(file.tree).map((node) => checker.check(node));

  kept.set(file.path, { listeners, version: project.version, parts });
  if (kept.size > mostFilesKept) kept.delete(kept.keys().next().value!);
  return parts;
}

/**
 * Frees what checking a file has left behind, for a file that will not be checked again soon. Most of it is still
 * young then, and the garbage collector need not copy it. The findings' fixes must not be built afterwards.
 */
export function releaseCheck(project: Project, path: string): void {
  keptByProject.get(project)?.delete(path);
  project.release(path);
}

function checkAgain(
  parts: CheckedPart[],
  edits: readonly BodyEdit[],
  checker: PartChecker,
  tree: FileNode,
): CheckedPart[] {
  parts[0]!.node = tree;
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]!;
    let at = 0;
    while (at < edits.length && outlives(part, tree.path, edits[at]!)) at++;
    if (at < edits.length) parts[index] = checker.check(part.node);
  }
  return parts;
}

/** Whether an edit leaves what the rules said of a part true. If so, the part's places are moved along. */
function outlives(part: CheckedPart, path: string, edit: BodyEdit): boolean {
  if (part.reads.length > 0 && !(part.basis ??= new Basis(part.reads)).outlives(edit)) return false;
  const { reports, unparsed } = part;
  if (reports.length === 0 && unparsed.length === 0) return true;
  if (path === edit.path) {
    edit.shift.moveSpans(reports);
    edit.shift.moveSpans(unparsed);
  }
  for (const report of reports) {
    if (report.related.length > 0) edit.shift.moveSpans(report.related.filter((place) => place.path === edit.path));
    report.fix &&= outdatedFix;
  }
  return true;
}

/** Stands for a fix that has to be built anew, and keeps no old model alive. */
function outdatedFix(): undefined {
  return undefined;
}
