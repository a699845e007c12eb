import { privacyWords } from "../../knowledge/header-conventions";
import { stemOf } from "../../text/paths";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isNamedAsFragment } from "./fragments";
import { sourceCountOf } from "./preludes";
import { isPublished } from "./umbrellas";

const mostSharers = 3;

/** Where a project has few sources, a header that three of them include reaches much of it. */
const largestShare = 0.15;

/** Whether a header is no library's interface, and only a few sources include it, which are a small part of the project. */
export function isPrivateHeader(model: Model): boolean {
  const { project, file } = model;
  const includers = project.filesAt(project.includes.includersOf(file.path) ?? []);
  if (includers.length === 0 || includers.some(({ kind }) => kind !== "source")) return false;
  if (isNamedAsFragment(file) || wordsOfName(stemOf(file.path)).some((word) => privacyWords.has(word))) return true;
  return !isPublished(model) && includers.length <= Math.min(mostSharers, largestShare * sourceCountOf(model));
}
