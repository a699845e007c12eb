import { bringsIn, isCHeader, standardName } from "../../knowledge/standard-headers";
import { hashWord, mayMention } from "../../syntax/outline";
import type { ClassDeclaration } from "../../syntax/tree";
import { isFromLibrary } from "../library";
import { perObject, perProject } from "../memo";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";
import { qualifiedNameOf, symbolsOf } from "../symbols";
import { carriersOf, type Carrier } from "./carriers";
import { isDeclarationEnough, isOnlyDeclared, isOnlyPassedOn, spellingsIn } from "./incomplete-uses";
import { isStdOpen } from "./missing-names";
import { offersOf, type Offer } from "./offers";
import type { Reach } from "./reach";
import { standardUsesOf, type StandardUse } from "./standard-uses";

/** What a file needs of the headers that it would lose. */
export interface Reliance {
  /** Nothing less than the lost include will do. */
  isFull: boolean;
  /** The classes for which a forward declaration is enough. */
  classes: ClassDeclaration[];
  /** The standard names that a lost header defines. */
  standard: StandardUse[];
  /** The standard names that no header defines, and that a lost one may have leaked. */
  leaked: StandardUse[];
}

/** Tells what files rely on, among the headers that one `#include` brings. In doubt, a file relies on them. */
export class RelianceFinder {
  private readonly carriers = new Map<SourceFile, Carrier[]>();
  private readonly mentions = new Map<SourceFile, Map<SourceFile, { offers: Offer[]; carriers: Carrier[] }>>();

  /** `headers` are those that may hand out objects of the lost classes. */
  constructor(
    private readonly project: Project,
    private readonly headers: readonly SourceFile[],
  ) {}

  relianceOf(file: SourceFile, lost: Reach, kept: Reach): Reliance {
    const reliance: Reliance = { isFull: false, classes: [], standard: [], leaked: [] };
    for (const provider of lost.files) {
      const classes = provider === file ? [] : this.classesUsedFrom(provider, file, kept);
      if (!classes) return { ...reliance, isFull: true };
      reliance.classes.push(...classes);
    }
    if (lost.standard.size === 0 && lost.foreign.size === 0) return reliance;

    const { byName, hasUnknown, shiftsLeft } = standardUsesOf(file);
    const losesHeader = (test: (header: string) => boolean): boolean =>
      [...lost.standard].some(test) && ![...kept.standard].some(test);
    // Platforms add their own names to the C headers.
    const losesUnknownNames = lost.foreign.size > 0 || [...lost.standard].some(isCHeader);
    reliance.isFull =
      hasUnknown ||
      (shiftsLeft && losesHeader((header) => bringsIn(header, "ostream"))) ||
      (losesUnknownNames && hasForeignNames(this.project.modelOf(file), file));
    for (const [name, uses] of byName) {
      if (kept.defines(name) && !lost.standard.has(name.header)) continue;
      const use = uses.find((each) => each.isQualified) ?? uses[0]!;
      if (lost.defines(name)) reliance.standard.push(use);
      else if (!kept.mayDeclare(name) && (use.isQualified || name.isGlobal || isStdOpen(kept.files))) {
        reliance.leaked.push(use);
      }
    }
    return reliance;
  }

  /** The classes that must be declared in place of the provider. Undefined if declarations are not enough. */
  private classesUsedFrom(provider: SourceFile, file: SourceFile, kept: Reach): ClassDeclaration[] | undefined {
    const mentions = this.mentionsOf(provider, file);
    const carriers = mentions.carriers.filter(({ home }) => home === file || kept.files.has(home));
    if (mentions.offers.length === 0 && carriers.length === 0) return [];
    // A source file does well to include what it names, and nobody else pays for that.
    if (file.kind !== "header") return undefined;

    const model = this.project.modelOf(file);
    const classes: ClassDeclaration[] = [];
    for (const { isMacro, plainClass } of mentions.offers) {
      if (isMacro) return undefined;
      if (!plainClass?.braces && plainClass && isDeclaredIn([...kept.files, file], plainClass)) continue;
      if (!plainClass || !isDeclarationEnough(model, plainClass)) return undefined;
      classes.push(plainClass);
    }
    const defined = new Set(offersOf(provider).flatMap((offer) => (offer.definesClass ? offer.text : [])));
    const isHarmless = ({ text, kind, home }: Carrier): boolean =>
      kind === "value" ? isOnlyPassedOn(model, text, defined) : home === file || isOnlyDeclared(file.tree, text);
    return carriers.every(isHarmless) ? classes : undefined;
  }

  private mentionsOf(provider: SourceFile, file: SourceFile): { offers: Offer[]; carriers: Carrier[] } {
    const byFile = this.mentions.get(provider) ?? new Map<SourceFile, { offers: Offer[]; carriers: Carrier[] }>();
    this.mentions.set(provider, byFile);
    let mentions = byFile.get(file);
    if (!mentions) {
      const isMentioned = ({ hash }: { hash: number }): boolean => mayMention(file.outline, hash);
      mentions = {
        offers: offersOf(provider).filter(isMentioned),
        carriers: this.carriersOf(provider).filter(isMentioned),
      };
      byFile.set(file, mentions);
    }
    return mentions;
  }

  private carriersOf(provider: SourceFile): Carrier[] {
    let carriers = this.carriers.get(provider);
    if (!carriers) {
      const offers = offersOf(provider);
      // A header that includes the provider gives its users the class too.
      const others = this.headers.filter((header) => header !== provider);
      const classes = offers.filter((offer) => offer.definesClass).map(({ text }) => text);
      carriers = carriersOf(
        classes,
        offers.map(({ text }) => text),
        others,
      );
      this.carriers.set(provider, carriers);
    }
    return carriers;
  }
}

/** Whether one of the files declares or defines the class. */
export function isDeclaredIn(files: Iterable<SourceFile>, declaration: ClassDeclaration): boolean {
  const { text } = declaration.name!;
  const hash = hashWord(text);
  return [...files].some(
    (file) =>
      mayMention(file.outline, hash) &&
      (symbolsOf(file.tree).declared.get(text) ?? []).some(
        ({ entry }) =>
          entry.kind === "class" &&
          qualifiedNameOf(entry) === qualifiedNameOf(declaration) &&
          file.tree.branchesAt(entry.start).length === 0,
      ),
  );
}

/** Whether the file may name something that neither the project nor the standard declares. */
const hasForeignNames = perProject(true, (model, file: SourceFile): boolean => {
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
