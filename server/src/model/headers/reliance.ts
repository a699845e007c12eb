import { hashWord, mayMention } from "../../syntax/outline";
import type { ClassDeclaration } from "../../syntax/tree";
import type { Model } from "../model";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";
import { qualifiedNameOf, symbolsOf } from "../symbols";
import { CarrierFinder, type Carrier } from "./carriers";
import { isDeclarationEnough, isOnlyDeclared, isOnlyPassedOn } from "./incomplete-uses";
import { hasForeignNames, standardRelianceOf } from "./library-reliance";
import { namespacesOf, offersOf, type Offer } from "./offers";
import { mayPaste, pastingsOf, type Pasting } from "./pasting";
import type { Reach } from "./reach";
import type { StandardUse } from "./standard-uses";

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

/** What a file spells of one header's names, and of the names that lead to its classes. */
interface Mentions {
  offers: Offer[];
  carriers: Carrier[];
  /** A macro may put one of its names together. */
  isPasted: boolean;
  /** Its namespaces that the file opens with `using namespace`, or gives another name. */
  namespaces: string[];
}

/** Tells what files rely on, among the headers that one `#include` brings. In doubt, a file relies on them. */
export class RelianceFinder {
  private readonly carriers = new Map<SourceFile, Carrier[]>();
  private readonly mentions = new Map<SourceFile, Map<SourceFile, Mentions>>();

  private readonly carrierFinder: CarrierFinder;
  private pastings: Pasting[] | undefined;

  /** `headers` are those that may hand out objects of the lost classes. */
  constructor(
    private readonly project: Project,
    private readonly headers: readonly SourceFile[],
  ) {
    this.carrierFinder = new CarrierFinder(headers);
  }

  /** `reader` is the file being compiled: `file` itself, or one that includes it. */
  relianceOf(file: SourceFile, reader: Model, lost: Reach, kept: Reach): Reliance {
    const reliance: Reliance = { isFull: false, classes: [], standard: [], leaked: [] };
    // What a lost header hands out is reached only through its own classes, which are judged by themselves.
    const isVisible = (home: SourceFile): boolean =>
      reader.visiblePaths.has(home.path) && (!lost.files.has(home) || kept.files.has(home));
    for (const provider of lost.files) {
      const classes = provider === file ? [] : this.classesUsedFrom(provider, file, kept, isVisible);
      if (!classes) return { ...reliance, isFull: true };
      reliance.classes.push(...classes);
    }
    if (lost.standard.size === 0 && lost.foreign.size === 0) return reliance;

    const model = this.project.modelOf(file);
    const { standard, leaked, isInDoubt } = standardRelianceOf(model, lost, kept);
    return {
      ...reliance,
      standard,
      leaked,
      isFull: isInDoubt || (lost.foreign.size > 0 && hasForeignNames(model)),
    };
  }

  /** The classes that must be declared in place of the provider. Undefined if declarations are not enough. */
  private classesUsedFrom(
    provider: SourceFile,
    file: SourceFile,
    kept: Reach,
    isVisible: (home: SourceFile) => boolean,
  ): ClassDeclaration[] | undefined {
    const mentions = this.mentionsOf(provider, file);
    const model = this.project.modelOf(file);
    // An alias or a macro whose own header lacks the provider leaves that include to its users.
    const isSupplied = ({ path }: SourceFile): boolean =>
      kept.files.has(provider) && this.project.includes.closureOf(path).has(provider.path);
    const carriers = mentions.carriers.filter(
      ({ home, kind }) => (kind === "value" || !isSupplied(home)) && isVisible(home),
    );
    const offers = mentions.offers.filter(
      ({ plainClass }) => !plainClass || plainClass.braces || !isDeclaredIn(kept.files, plainClass),
    );
    if (mentions.isPasted || mentions.namespaces.some((name) => !declaresNamespace(kept.files, name))) return undefined;
    if (offers.length === 0 && carriers.length === 0) return [];
    // A source file does well to include what it names, and nobody else pays for that.
    if (file.kind !== "header") return undefined;

    const classes: ClassDeclaration[] = [];
    for (const { plainClass } of offers) {
      if (!plainClass || !isDeclarationEnough(model, plainClass)) return undefined;
      classes.push(plainClass);
    }
    const defined = new Set(offersOf(provider).flatMap((offer) => (offer.definesClass ? offer.text : [])));
    const isHarmless = ({ text, kind, home }: Carrier): boolean =>
      kind === "value" ? isOnlyPassedOn(model, text, defined) : home === file || isOnlyDeclared(file.tree, text);
    return carriers.every(isHarmless) ? classes : undefined;
  }

  private mentionsOf(provider: SourceFile, file: SourceFile): Mentions {
    const byFile = this.mentions.get(provider) ?? new Map<SourceFile, Mentions>();
    this.mentions.set(provider, byFile);
    let mentions = byFile.get(file);
    if (!mentions) {
      const isMentioned = ({ hash }: { hash: number }): boolean => mayMention(file.outline, hash);
      const offers = offersOf(provider);
      const pastings = (this.pastings ??= this.headers.flatMap(pastingsOf)).filter(isMentioned);
      mentions = {
        isPasted: pastings.some((pasting) => offers.some(({ text }) => mayPaste(file, pasting, text))),
        offers: offers.filter(isMentioned),
        namespaces: namespacesOf(provider.tree).filter((name) => namesNamespaceAlone(file, name)),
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
      const classes = offers.filter((offer) => offer.definesClass).map(({ text }) => text);
      const names = offers.map(({ text }) => text);
      carriers = this.carrierFinder.carriersOf(classes, names, provider);
      this.carriers.set(provider, carriers);
    }
    return carriers;
  }
}

function namesNamespaceAlone(file: SourceFile, name: string): boolean {
  if (!mayMention(file.outline, hashWord(name))) return false;
  const { tree } = file;
  return tree.placesOf(name).some(({ start }) => tree.tokenNear(start, 1)?.text === ";");
}

function declaresNamespace(files: Iterable<SourceFile>, name: string): boolean {
  const hash = hashWord(name);
  return [...files].some((file) => mayMention(file.outline, hash) && namespacesOf(file.tree).includes(name));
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
