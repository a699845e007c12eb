import { hashWord, mayDeclare } from "../syntax/outline";
import { perProject } from "./memo";
import type { Model } from "./model";

const modernWords = ["auto", "constexpr", "decltype", "noexcept", "nullptr", "override", "unique_ptr"].map(hashWord);

/** What code has in place of C++11's library and loops. */
const standIns = ["auto_ptr", "tr1", "scoped_ptr", "BOOST_FOREACH"];

/** A smaller project may do without those words by chance. */
const fewestFiles = 50;

/** A header that wraps the new keywords in macros, or a borrowed file, may spell them all the same. */
const largestModernShare = 0.03;

/**
 * Whether the code shows that it keeps to C++03. That it uses nothing newer is no proof, since old code is often built
 * by a new compiler: it must also use a stand-in, or have an old compiler's project.
 */
export function keepsToCpp03(model: Model): boolean {
  const { standardDoubt } = model.options;
  if (!standardDoubt || !avoidsCpp11(model, undefined)) return false;
  return standardDoubt === "old project" || usesStandIn(model, undefined);
}

const usesStandIn = perProject(false, ({ project }, _: undefined): boolean =>
  standIns.some((word) => project.filesMentioning(word)?.length),
);

const avoidsCpp11 = perProject(false, ({ project }, _: undefined): boolean => {
  if (!project.isIndexed) return false;
  const files = project.files().filter(({ kind }) => kind === "source" || kind === "header");
  if (files.length < fewestFiles) return false;
  let allowance = largestModernShare * files.length;
  return files.every(({ outline }) => !modernWords.some((word) => mayDeclare(outline, word)) || --allowance >= 0);
});
