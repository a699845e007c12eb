import type { Fix } from "../fixes/fix";
import { append } from "../model/multimap";
import type { Project } from "../model/project";
import type { FunctionDeclaration } from "../syntax/tree";
import type { Edit } from "../text/edit";
import { overlaps, type Span } from "../text/span";
import type { Finding } from "./finding";
import { FunctionsAt } from "./functions-at";

export interface Candidate {
  rule: string;
  fix: Fix;
}

/**
 * Of one file's findings, the fixes that can be applied together. Each fix was built as if it were the only one,
 * so two in a function may declare the same name, or each count on the other's use of something. Hence a fix that
 * adds or removes a statement has its function to itself, and the last fix of a function always comes alone.
 */
export function chooseBatch(
  project: Project,
  findings: readonly Finding[],
  fixOf: (finding: Finding) => Fix | undefined,
): Candidate[] {
  const path = findings[0]?.path;
  if (path === undefined) return [];
  const tree = project.kindOf(path) === "project" ? undefined : project.file(path)?.tree;
  const functions = new FunctionsAt(tree);
  const byFunction = new Map<FunctionDeclaration | undefined, Finding[]>();
  for (const finding of findings) append(byFunction, functions.at(finding.start), finding);

  const batch: Candidate[] = [];
  const taken: Edit[] = [];
  for (const [owner, group] of byFunction) {
    const chosen: Candidate[] = [];
    for (const finding of group) {
      const fix = fixOf(finding);
      if (!fix || fix.edits.some((edit) => taken.some((other) => conflicts(edit, other)))) continue;
      const isExclusive = owner && changesStatements(fix, path, tree!.text, owner.bodySpan!);
      if (isExclusive && chosen.length > 0) continue;
      chosen.push({ rule: finding.rule, fix });
      taken.push(...fix.edits);
      if (isExclusive) break;
    }
    if (owner && chosen.length > 1) chosen.pop();
    for (const candidate of chosen) batch.push(candidate);
  }
  return batch;
}

/** The candidates' edits, with those that several fixes share taken once. */
export function editsByPath(candidates: readonly Candidate[]): Map<string, Edit[]> {
  const byPath = new Map<string, Edit[]>();
  const seen = new Set<string>();
  const keyOf = ({ path, start, end, text }: Edit): string => JSON.stringify([path, start, end, text]);
  for (const { fix } of candidates) {
    for (const edit of fix.edits) if (!seen.has(keyOf(edit))) append(byPath, edit.path, edit);
    for (const edit of fix.edits) seen.add(keyOf(edit));
  }
  return byPath;
}

/** Edits that only touch conflict too, since their order would be a guess. */
function conflicts(first: Edit, second: Edit): boolean {
  if (first.path !== second.path) return false;
  if (first.start > second.end || second.start > first.end) return addSameInclude(first, second);
  const isSame = first.start === second.start && first.end === second.end && first.text === second.text;
  // Two fixes that add the same #include want one; two that add a ')' at one place want two.
  return !isSame || (first.start === first.end && !first.text.includes("\n"));
}

/** The later fix is built again in the next pass, and then sees the line. */
function addSameInclude(first: Edit, second: Edit): boolean {
  if (!first.text.includes("#include") || !second.text.includes("#include")) return false;
  return first.text.split(/\r?\n/).some((line) => line.startsWith("#include") && second.text.includes(line));
}

function changesStatements(fix: Fix, path: string, text: string, body: Span): boolean {
  return fix.edits
    .filter((edit) => edit.path === path && overlaps(edit, body))
    .map((edit) => edit.text + text.slice(edit.start, edit.end))
    .some((changed) => [";", "{", "}"].some((mark) => changed.includes(mark)));
}
