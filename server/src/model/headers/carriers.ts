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

/** The carriers that some headers declare for any of the classes, and the macros that spell any of the names. */
export function carriersOf(
  classes: readonly string[],
  names: readonly string[],
  headers: readonly SourceFile[],
): Carrier[] {
  const carriers: Carrier[] = [];
  const types = new Set(classes);
  for (const type of types) {
    const hash = hashWord(type);
    for (const home of headers) {
      if (!mayMention(home.outline, hash)) continue;
      for (const { text, kind } of linksOf(home.tree).get(type) ?? []) {
        carriers.push({ text, hash: hashWord(text), kind, home });
        if (kind === "type") types.add(text);
      }
    }
  }
  const words = new Set([...names, ...carriers.map(({ text }) => text)]);
  const withMacros = headers.filter(({ outline }) => outline.macros.length > (outline.guard ? 1 : 0));
  for (const word of words) {
    for (const home of withMacros) {
      for (const text of macrosByWord(home).get(word) ?? []) {
        carriers.push({ text, hash: hashWord(text), kind: "macro", home });
        words.add(text);
      }
    }
  }
  return carriers;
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

const macrosByWord = perObject(({ outline }: SourceFile): Map<string, string[]> => {
  const macros = new Map<string, string[]>();
  for (const { name, parameters, replacement } of outline.macros) {
    for (const word of new Set(replacement)) if (!parameters?.includes(word)) append(macros, word, name);
  }
  return macros;
});
