import { specimenFolders } from "../../knowledge/header-conventions";
import { hashWord, mayMention } from "../../syntax/outline";
import type { FileNode } from "../../syntax/tree";
import { folderOf, relativePath } from "../../text/paths";
import { perProject } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";
import { wordsOfName } from "../name-words";
import type { SourceFile } from "../source-file";
import { mayHaveUnseenIncluders } from "./doubtful-includes";
import { isGuarded } from "./guards";
import { namesDefinedBy } from "./shared-guards";
import { isPublished } from "./umbrellas";

/**
 * Whether nothing includes a header, and nothing is going to: it is a tool's input, a snippet or a spare copy.
 * One that was just begun shows none of these signs.
 */
export function isStray(model: Model): boolean {
  const { project, file } = model;
  if (project.includes.includersOf(file.path)?.length !== 0) return false;
  if (hasPlaceholders(file.tree) || liesAmongSpecimens(model)) return true;
  const neighbours = headersByFolder(model, undefined).get(folderOf(file.path)) ?? [];
  if (!isPublished(model) && isCollection(model, neighbours)) return true;
  return project.filesAt(neighbours).some((each) => each !== file && isIncluded(model, each) && isSpareOf(file, each));
}

/** Fewer headers that nothing includes may all be new. */
const fewestSpecimens = 5;

/** Whether most of a folder's headers are bare and included by nothing, in a project whose code lies elsewhere. */
function isCollection(model: Model, headers: readonly string[]): boolean {
  const { project, file } = model;
  if (folderOf(file.path) === project.host.root || headers.length * 2 > project.files().length) return false;
  const loose = project.filesAt(headers).filter((each) => !isGuarded(each) && !isIncluded(model, each));
  return loose.length >= fewestSpecimens && loose.length * 2 > headers.length;
}

/** Whether the other header defines all that this one does, so that no file could take both. */
function isSpareOf(spare: SourceFile, other: SourceFile): boolean {
  const names = namesDefinedBy(spare);
  const isMentioned = (name: string): boolean => mayMention(other.outline, hashWord(name.split("::").at(-1)!));
  if (names.length === 0 || !names.every(isMentioned)) return false;
  const theirs = new Set(namesDefinedBy(other));
  return names.every((name) => theirs.has(name));
}

function liesAmongSpecimens({ project, file }: Model): boolean {
  const folders = relativePath(project.host.root, file.path).split("/").slice(0, -1);
  return folders.some((folder) => specimenFolders.has(wordsOfName(folder).join("")));
}

/** Whether it has blanks for a wizard or a build to fill: `[!output NAME]`, `$name$` or `@NAME@`. */
function hasPlaceholders(file: FileNode): boolean {
  if (file.placesOf("output").some(({ start }) => file.text.startsWith("[!", start - 2))) return true;
  return file
    .tokensIn(file)
    .some(
      ({ kind, text, start, end }) =>
        kind === "word" && (/\$\w+\$/.test(text) || (file.text[start - 1] === "@" && file.text[end] === "@")),
    );
}

function isIncluded(model: Model, { path }: SourceFile): boolean {
  return model.project.includes.includersOf(path)!.length > 0 || mayHaveUnseenIncluders(model, path);
}

const headersByFolder = perProject<undefined, Map<string, string[]>>(new Map(), ({ project }) => {
  const headers = new Map<string, string[]>();
  for (const { kind, path } of project.files()) if (kind === "header") append(headers, folderOf(path), path);
  return headers;
});
