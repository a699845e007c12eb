import type { Fix } from "../fixes/fix";
import type { Project } from "../model/project";
import type { Edit } from "../text/edit";
import { isInside } from "../text/paths";
import { contains, overlaps } from "../text/span";

/** Whether a fix keeps to what every fix promises, whichever rule built it. */
export function isApplicable(project: Project, fix: Fix): boolean {
  const isFileLocal = new Set(fix.edits.map((edit) => edit.path)).size === 1;
  return (
    fix.edits.length > 0 &&
    fix.edits.every(
      (edit) => (isFileLocal || isInside(project.host.root, edit.path)) && respectsDirectives(project, edit),
    )
  );
}

/** No edit crosses an `#if` boundary or lands in a macro's replacement. */
function respectsDirectives(project: Project, edit: Edit): boolean {
  if (project.kindOf(edit.path) === "project") return true;
  const tree = project.file(edit.path)?.tree;
  if (!tree) return false;
  return tree.directives.every((directive) => {
    if (!overlaps(directive, edit)) return true;
    if (directive.name === "define") return directive.tokens.length <= 1 || contains(directive.tokens[0]!, edit);
    const isConditional =
      directive.name.startsWith("if") || directive.name.startsWith("el") || directive.name === "endif";
    if (!isConditional || contains(directive, edit)) return true;
    return tree.branchesAt(edit.start).at(-1)?.start === tree.branchesAt(edit.end).at(-1)?.start;
  });
}
