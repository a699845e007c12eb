import type { Model } from "../model/model";
import type { Project } from "../model/project";
import type { BodyEdit } from "../syntax";
import type { Read } from "../syntax/reads";
import { contains, overlaps, type Location } from "../text/span";
import { PartChecker, partsOf, type Basis, type CheckedPart, type Listeners } from "./parts";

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
    ? last!.parts.map((part) => {
        if (part.node.kind === "file") part.node = file.tree;
        for (const edit of edits) if (!outlives(part, file.path, edit)) return checker.check(part.node);
        return part;
      })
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

/** Whether an edit leaves what the rules said of a part true. If so, the part's places are moved along. */
function outlives(part: CheckedPart, path: string, edit: BodyEdit): boolean {
  const { shift } = edit;
  if (part.reads.length > 0) {
    const { places, words } = (part.basis ??= basisOf(part.reads));
    for (let index = 0; index < edit.words.length; index++) if (words.has(edit.words[index]!)) return false;
    for (let index = 0; index < places.length; index++) {
      const place = places[index]!;
      if (place.path !== edit.path) continue;
      if (overlaps(place, edit)) return false;
      shift.moveSpan(place);
    }
  }
  if (part.reports.length === 0 && part.unparsed.length === 0) return true;
  if (path === edit.path) shift.moveSpans([...part.reports, ...part.unparsed]);
  for (const report of part.reports) {
    shift.moveSpans(report.related.filter((place) => place.path === edit.path));
    report.fix &&= outdatedFix;
  }
  return true;
}

/** Stands for a fix that has to be built anew, and keeps no old model alive. */
function outdatedFix(): undefined {
  return undefined;
}

function basisOf(reads: readonly Read[]): Basis {
  const basis: Basis = { places: [], words: new Set() };
  const reached = new Set<Read>(reads);
  for (const read of reached) {
    if (typeof read === "number") basis.words.add(read);
    else if (!("path" in read)) for (const each of read) reached.add(each);
    else if (!isWithin(read, basis.places.at(-1))) basis.places.push({ ...read });
  }
  return basis;
}

function isWithin(inner: Location, outer: Location | undefined): boolean {
  return outer?.path === inner.path && contains(outer, inner);
}
