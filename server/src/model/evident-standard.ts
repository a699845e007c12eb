import { hashWord, mayDeclare } from "../syntax/outline";
import { perProject } from "./memo";
import type { Model } from "./model";

const modernWords = ["auto", "constexpr", "decltype", "noexcept", "nullptr", "override", "unique_ptr"].map(hashWord);

/** A smaller project may do without those words by chance. */
const fewestFiles = 50;

/** A header that wraps the new keywords in macros, or a borrowed file, may spell them all the same. */
const largestModernShare = 0.03;

/** Whether a project's code shows that it keeps to C++03: it is large, and next to none of it uses anything newer. */
export const keepsToCpp03 = perProject(false, ({ project }, _: undefined): boolean => {
  if (!project.isIndexed) return false;
  const files = project.files().filter(({ kind }) => kind === "source" || kind === "header");
  if (files.length < fewestFiles) return false;
  let allowance = largestModernShare * files.length;
  return files.every(({ outline }) => !modernWords.some((word) => mayDeclare(outline, word)) || --allowance >= 0);
});
