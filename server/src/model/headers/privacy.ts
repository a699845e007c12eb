import { privacyWords, testFolderWords } from "../../knowledge/header-conventions";
import { fileNameOf, folderOf, isInside, stemOf } from "../../text/paths";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { implementsOthersMethods, isNamedAsFragment } from "./fragments";
import { sourceCountOf } from "./preludes";
import { isPublished } from "./umbrellas";

const mostSharers = 3;

/** Where a project has few sources, a header that three of them include reaches much of it. */
const largestShare = 0.15;

/** Whether a header is no library's interface: only tests include it, or a few sources in a project of many. */
export function isPrivateHeader(model: Model): boolean {
  const { project, file } = model;
  const includers = project.filesAt(project.includes.includersOf(file.path) ?? []);
  if (includers.length === 0) return false;
  if (servesOnlyTests(model)) return true;
  if (includers.some(({ kind }) => kind !== "source")) return false;
  if (isNamedAsFragment(file) || wordsOfName(stemOf(file.path)).some((word) => privacyWords.has(word))) return true;
  if (includers.length === 1 && implementsOthersMethods(file)) return true;
  return !isPublished(model) && includers.length <= Math.min(mostSharers, largestShare * sourceCountOf(model));
}

/** Whether it lies in a folder of tests or benchmarks, as does every file that reaches it. */
function servesOnlyTests({ project, file }: Model): boolean {
  for (let folder = folderOf(file.path); folder.length > project.host.root.length; folder = folderOf(folder)) {
    if (!testFolderWords.has(wordsOfName(fileNameOf(folder)).at(-1) ?? "")) continue;
    if ([...project.includes.dependantsOf(file.path)!].every((path) => isInside(folder, path))) return true;
  }
  return false;
}
