import { bringsIn, isCHeader, standardName } from "../../knowledge/standard-headers";
import { isFromLibrary } from "../library";
import { perObject, perProject } from "../memo";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { spellingsIn } from "./incomplete-uses";
import { isStdOpen } from "./missing-names";
import { Reach } from "./reach";
import { standardUsesOf, type StandardUse } from "./standard-uses";

/** What the model's file takes from the standard headers that it would lose. See `Reliance`. */
export function standardRelianceOf(
  model: Model,
  lost: Reach,
  kept: Reach,
): { standard: StandardUse[]; leaked: StandardUse[]; isInDoubt: boolean } {
  const { byName, hasUnknown, shiftsLeft, takesIterators } = standardUsesOf(model.file);
  const losesCpp = lost.foreign.size > 0 || [...lost.standard].some((header) => !isCHeader(header));
  const standard: StandardUse[] = [];
  const leaked: StandardUse[] = [];
  for (const [name, uses] of byName) {
    if ((kept.defines(name) && !lost.standard.has(name.header)) || (!name.isGlobal && !losesCpp)) continue;
    const candidates = uses.some((each) => each.isQualified) ? uses.filter((each) => each.isQualified) : uses;
    const use = candidates.find((each) => !each.isConditional) ?? candidates[0]!;
    const isFound = (): boolean => use.isQualified || name.isGlobal || isStdOpen(kept.files);
    const isIncludedInSomeBuilds = (): boolean => new Reach(model.project).addFile(model.file).mayDeclare(name);
    if (lost.defines(name)) {
      if (!name.isEverydayWord || takesIterators || isFound()) standard.push(use);
    } else if (!name.isExtension && !kept.mayDeclare(name) && isFound() && !isIncludedInSomeBuilds()) {
      leaked.push(use);
    }
  }
  const hasStreams = ({ standard }: Reach): boolean => [...standard].some((header) => bringsIn(header, "ostream"));
  const isInDoubt = (hasUnknown && losesCpp) || (shiftsLeft && hasStreams(lost) && !hasStreams(kept));
  return { standard, leaked, isInDoubt };
}

/** Whether the file may name something that neither the project nor the standard declares. */
export const hasForeignNames = perProject(true, (model, file: SourceFile): boolean => {
  if (file.kind !== "header") return true;
  const { names } = spellingsIn(file.tree);
  const isKnownMacro = (word: string): boolean => model.macros(word).length > 0 || standardName(word) !== undefined;
  if (macroLikeWordsOf(file).some((word) => !isKnownMacro(word))) return true;
  return [...names].some(
    ([word, spellings]) =>
      !isKnownMacro(word) &&
      spellings.some((name) => {
        if (name.parts[0]!.text === "std" || (name.parent?.kind === "member" && name.parent.name === name))
          return false;
        return model.declarationsOf(name).every(isFromLibrary);
      }),
  );
});

/** The words that the tree does not show, and that are neither keywords nor a macro's parameters. */
const macroLikeWordsOf = perObject(({ tree, outline }: SourceFile): string[] => {
  const parameters = new Set(outline.macros.flatMap((macro) => macro.parameters ?? []));
  const inMacros = new Set(outline.macros.flatMap((macro) => macro.replacement));
  return [...spellingsIn(tree).unseen].filter(
    (word) => !parameters.has(word) && (word !== word.toLowerCase() || word.startsWith("_") || inMacros.has(word)),
  );
});
