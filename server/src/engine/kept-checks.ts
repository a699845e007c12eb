import type { Model } from "../model/model";
import type { Project } from "../model/project";
import type { BodyEdit } from "../syntax";
import type { Read } from "../syntax/reads";
import { contains, overlaps, type Location } from "../text/span";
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
    ? last!.parts.map((part) => {
        if (part.node.kind === "file") part.node = file.tree;
        return edits.every((edit) => outlives(part, file.path, edit)) ? part : checker.check(part.node);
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
  if (part.reads.length > 0) {
    const { places, words } = basisOf(part);
    const inFile = places.filter((place) => place.path === edit.path);
    if (inFile.some((place) => overlaps(place, edit)) || edit.words.some((word) => words.has(word))) return false;
    edit.shift.moveSpans(inFile);
  }
  if (path === edit.path) {
    edit.shift.moveSpans(part.reports);
    edit.shift.moveSpans(part.unparsed);
  }
  for (const report of part.reports) {
    edit.shift.moveSpans(report.related.filter((place) => place.path === edit.path));
    report.fix &&= outdatedFix;
  }
  return true;
}

/** Stands for a fix that has to be built anew, and keeps no old model alive. */
function outdatedFix(): undefined {
  return undefined;
}

/** A part's reads in one flat copy, which edits may move. */
interface Basis {
  places: Location[];
  words: Set<number>;
}

const bases = new WeakMap<CheckedPart, Basis>();

function basisOf(part: CheckedPart): Basis {
  let basis = bases.get(part);
  if (basis) return basis;
  bases.set(part, (basis = { places: [], words: new Set() }));
  const reached = new Set<Read>(part.reads);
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
