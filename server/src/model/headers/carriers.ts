import { hashWord, mayMention } from "../../syntax/outline";
import type { Declaration, FileNode, FunctionDeclaration, Node, TypeSyntax } from "../../syntax/tree";
import { descendants, walk } from "../../syntax/walk";
import { perObject } from "../memo";
import { append } from "../multimap";
import type { SourceFile } from "../source-file";

/** A name through which code gets at a class without spelling it: `engine` in `car.engine()->start()`. */
export interface Carrier {
  text: string;
  hash: number;
  /** A `value` is a variable or a function. A `type` is an alias, or a class that owns the other. */
  kind: "value" | "type" | "macro";
  home: SourceFile;
}

/** Finds the carriers that some headers declare. What it learns of a word serves every later question. */
export class CarrierFinder {
  private readonly byType = new Map<string, Carrier[]>();
  private byMacroWord: Map<string, Carrier[]> | undefined;

  constructor(private readonly headers: readonly SourceFile[]) {}

  /** The carriers for any of the classes, and the macros that spell any of the names, outside the providing header. */
  carriersOf(classes: readonly string[], names: readonly string[], provider: SourceFile): Carrier[] {
    const carriers: Carrier[] = [];
    const follow = (words: Set<string>, next: (word: string) => Carrier[]): void => {
      for (const word of words) {
        for (const carrier of next(word)) {
          if (carrier.home === provider) continue;
          carriers.push(carrier);
          if (carrier.kind !== "value") words.add(carrier.text);
        }
      }
    };
    follow(new Set(classes), (type) => this.declaredWith(type));
    const macros = (this.byMacroWord ??= this.indexMacros());
    follow(new Set([...names, ...carriers.map(({ text }) => text)]), (word) => macros.get(word) ?? []);
    return carriers;
  }

  private declaredWith(type: string): Carrier[] {
    let carriers = this.byType.get(type);
    if (carriers) return carriers;
    const hash = hashWord(type);
    carriers = this.headers
      .filter(({ outline }) => mayMention(outline, hash))
      .flatMap((home) =>
        (linksOf(home.tree).get(type) ?? []).map((link) => ({ ...link, hash: hashWord(link.text), home })),
      );
    this.byType.set(type, carriers);
    return carriers;
  }

  private indexMacros(): Map<string, Carrier[]> {
    const index = new Map<string, Carrier[]>();
    for (const home of this.headers) for (const [word, carrier] of macroCarriersOf(home)) append(index, word, carrier);
    return index;
  }
}

type Link = Pick<Carrier, "text" | "kind">;

/** From the name of a type to what the file declares with it. */
const linksOf = perObject((tree: FileNode): Map<string, Link[]> => {
  const links = new Map<string, Link[]>();
  const link = (type: Node | undefined, text: string | undefined, kind: Link["kind"]): void => {
    if (!type || !text) return;
    for (const { parts } of descendants(type, "name"))
      for (const part of parts) append(links, part.text, { text, kind });
  };
  const linkFunction = (member: FunctionDeclaration, owner: string | undefined): void => {
    const isUnnamed = member.role === "conversion" || /^operator\W/.test(member.name.text);
    const converted = member.parameters.map(({ type }) => type).filter(mayBeConvertedTo);
    for (const type of [member.returnType, ...converted]) {
      if (isUnnamed || member.role === "constructor") link(type, owner, "type");
      else link(type, member.name.text, "value");
    }
  };
  const visit = (members: readonly Declaration[], owner: string | undefined): void => {
    for (const member of members) {
      if (member.kind === "namespace") visit(member.members, undefined);
      else if (member.kind === "alias") link(member.type, member.name.text, "type");
      else if (member.kind === "function") linkFunction(member, owner);
      else if (member.kind === "class") {
        for (const base of member.bases) link(base.type, member.name?.text, "type");
        visit(member.members, member.name?.text ?? owner);
      } else if (member.kind === "variable") {
        link(member.type, member.name?.text, "value");
        // Whoever destroys a `unique_ptr<Engine>` member needs the class.
        if (owner) for (const held of heldByValue(member.type)) append(links, held, { text: owner, kind: "type" });
      }
    }
  };
  visit(tree.members, undefined);
  return links;
});

/** The names in a type that do not stand behind a `*` or `&`. A `CAutoPtr<Engine>` holds `Engine`. */
function heldByValue(type: TypeSyntax): string[] {
  const held: string[] = [];
  walk(type, (node) => {
    if (node.kind === "name") held.push(...node.parts.map(({ text }) => text));
    return node.kind !== "pointerType" && node.kind !== "referenceType";
  });
  return held;
}

/** A caller may pass something else, and have a temporary made from it. */
function mayBeConvertedTo(type: TypeSyntax): boolean {
  if (type.kind === "referenceType") return type.isRvalue || type.target.isConst;
  return type.kind !== "pointerType";
}

/** Each word that a macro spells, with that macro. Numbers and punctuation name nothing. */
const macroCarriersOf = perObject((home: SourceFile): [string, Carrier][] =>
  home.outline.macros.flatMap(({ name, parameters, replacement }) => {
    const carrier: Carrier = { text: name, hash: hashWord(name), kind: "macro", home };
    const words = [...new Set(replacement)].filter((word) => /^[\p{L}_$]/u.test(word) && !parameters?.includes(word));
    return words.map((word): [string, Carrier] => [word, carrier]);
  }),
);
