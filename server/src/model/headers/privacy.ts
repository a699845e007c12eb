import { folderOf } from "../../text/paths";
import { perIncludeGraph } from "../memo";
import type { Model } from "../model";

const mostSharers = 3;

/** Where a project has few sources, a header that three of them include reaches much of it. */
const largestShare = 0.1;

/** Whether only a few source files beside a header include it, which are a small part of the project. */
export function isPrivateHeader(model: Model): boolean {
  const { project, file } = model;
  const includers = project.filesAt(project.includes.includersOf(file.path) ?? []);
  return (
    includers.length > 0 &&
    includers.length <= Math.min(mostSharers, largestShare * sourceCountOf(model)) &&
    includers.every(({ kind, path }) => kind === "source" && folderOf(path) === folderOf(file.path))
  );
}

const sourceCountOf = perIncludeGraph(({ project }) => project.files().filter(({ kind }) => kind === "source").length);
