import type { Fix } from "../fixes/fix";
import type { Model } from "../model/model";
import type { Project } from "../model/project";
import { topics } from "../rules";
import type { Guidance } from "../rules/rule";
import type { Node } from "../syntax/tree";
import { nodesAt } from "../syntax/walk";
import { isApplicable } from "./fix-guard";

/** The rewrites on offer at an offset, whether or not anything is wrong there. */
export function refactoringsAt(project: Project, path: string, offset: number): Fix[] {
  const cursor = cursorAt(project, path, offset);
  if (!cursor) return [];
  return topics
    .flatMap((topic) => topic.refactorings ?? [])
    .flatMap((refactoring) => refactoring(cursor.node, cursor.model))
    .filter((fix) => isApplicable(project, fix));
}

export interface TopicGuidance extends Guidance {
  topic: string;
}

/** The notes for a hover at an offset. */
export function guidanceAt(project: Project, path: string, offset: number): TopicGuidance[] {
  const cursor = cursorAt(project, path, offset);
  if (!cursor) return [];
  return topics.flatMap((topic) =>
    (topic.guides ?? []).flatMap((guide) => {
      const guidance = guide(cursor.node, offset, cursor.model);
      return guidance ? { ...guidance, topic: topic.id } : [];
    }),
  );
}

function cursorAt(project: Project, path: string, offset: number): { node: Node; model: Model } | undefined {
  const file = project.kindOf(path) === "project" ? undefined : project.file(path);
  if (!file) return undefined;
  // In a variant that leaves out the branch at the offset, the innermost node is the block around it.
  const [node] = nodesAt(file.tree, offset).sort((a, b) => a.end - a.start - (b.end - b.start));
  return node && { node, model: project.modelOf(file) };
}
