import { platformSwitches } from "../../knowledge/header-conventions";
import { hashWord } from "../../syntax/outline";
import type { ClassDeclaration, Declaration, FileNode, Name, Node } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { perObject } from "../memo";
import type { SourceFile } from "../source-file";
import { isOutOfLine, symbolsOf } from "../symbols";
import { outerDeclarationsOf } from "./contents";
import { isReservedName } from "./macro-names";

/** A name that a header gives to the files that include it. */
export interface Offer {
  text: string;
  hash: number;
  isMacro: boolean;
  /** Set if the name is one plain class and nothing else, so that `class Name;` can declare it. */
  plainClass: ClassDeclaration | undefined;
  /** The header defines a class of this name, whose members code can reach without naming it. */
  definesClass: boolean;
}

export function offersOf(file: SourceFile): Offer[] {
  const macros = macroOffersOf(file);
  return [...macros, ...declaredOffersOf(file.tree)];
}

const macroOffersOf = perObject(({ outline }: SourceFile): Offer[] =>
  outline.macros.map(({ name }) => ({ ...offerOf(name), isMacro: true })),
);

const declaredOffersOf = perObject((tree: FileNode): Offer[] => {
  const offers: Offer[] = [];
  for (const [text, declared] of symbolsOf(tree).declared) {
    const entries = declared.map(({ entry }) => entry).filter((entry) => entry.kind !== "namespace");
    if (entries.length === 0 || text.startsWith("operator")) continue;
    const classes = entries.filter((entry) => entry.kind === "class");
    const definition = classes.find((each) => each.braces);
    const isOneClass = classes.length === entries.length && new Set(declared.map((it) => it.namespace)).size === 1;
    const plainClass =
      isOneClass && classes.every((each) => isPlain(tree, each)) ? (definition ?? classes[0]) : undefined;
    const definesClass = definition !== undefined || entries.some((entry) => entry.kind === "alias");
    offers.push({ ...offerOf(text), plainClass, definesClass });
  }
  // The tree has no node for a concept.
  for (const { start } of tree.placesOf("concept")) {
    if (tree.tokenNear(start, 2)?.text === "=") offers.push(offerOf(tree.tokenNear(start, 1)!.text));
  }
  return offers;
});

export const namespacesOf = perObject((tree: FileNode): string[] => [
  ...new Set(
    outerDeclarationsOf(tree).flatMap((each) => (each.kind === "namespace" && each.name ? each.name.text : [])),
  ),
]);

/** Whether including the header does more than declare names, so that a file may need it and name nothing of it. */
export function hasUnnamedEffects(file: SourceFile): boolean {
  const { outline, tree } = file;
  const isSwitch = (name: string): boolean =>
    platformSwitches.has(name) || (name.startsWith("_") && isReservedName(name) && name !== outline.guard?.name);
  return outline.macros.some(({ name }) => isSwitch(name)) || treeHasUnnamedEffects(tree);
}

const treeHasUnnamedEffects = perObject((tree: FileNode): boolean => {
  const pragmas = tree.directives.filter(({ name }) => name === "pragma").map(({ tokens }) => tokens);
  const isRestored = pragmas.some((tokens) => tokens.some(({ text }) => text === "pop"));
  const lasts = (word = ""): boolean =>
    word === "comment" || (!isRestored && (word === "warning" || word === "pack" || word === "GCC"));
  if (pragmas.some((tokens) => lasts(tokens[0]?.text))) return true;
  const own = new Set(tree.directives.filter(({ name }) => name === "define").map(({ tokens }) => tokens[0]?.text));
  if (tree.directives.some(({ name, tokens }) => name === "import" || (name === "undef" && !own.has(tokens[0]?.text))))
    return true;
  return outerDeclarationsOf(tree).some((declaration) => actsUnnamed(tree, declaration));
});

function actsUnnamed(tree: FileNode, declaration: Declaration): boolean {
  const { kind } = declaration;
  if (kind === "usingNamespace" || kind === "macroUse" || kind === "opaque") return true;
  if (/^using\s+enum\b/.test(tree.textIn(declaration))) return true;
  if (kind === "variable" && registersItself(declaration)) return true;
  if (kind !== "function" && kind !== "class" && kind !== "variable") return false;
  if (kind === "function" && declaration.role === "macro") return true;
  const { name } = declaration;
  if (!name || !(isOutOfLine(declaration) || extendsOthers(name))) return false;
  // An operator, a specialisation or a member's definition is reached through the types in its head.
  const head: Node[] = kind === "function" ? [name, ...declaration.parameters.map(({ type }) => type)] : [name];
  const words = head.flatMap((node) => descendants(node, "name")).flatMap(({ parts }) => parts.map((it) => it.text));
  return !words.some((word) => definesType(tree, word));
}

function extendsOthers(name: Name): boolean {
  return /^operator\W/.test(name.text) || name.parts.at(-1)!.templateArguments !== undefined;
}

/** `static Registrar registrar("png");` is there for its constructor. */
function registersItself({ type, isExtern, isConstexpr }: Declaration & { kind: "variable" }): boolean {
  return type.kind === "namedType" && !type.isConst && !isExtern && !isConstexpr;
}

function definesType(tree: FileNode, word: string): boolean {
  const declared = symbolsOf(tree).declared.get(word) ?? [];
  return declared.some(
    ({ entry }) => entry.kind === "enum" || (entry.kind === "class" && entry.braces && !extendsOthers(entry.name!)),
  );
}

/** Macros may put a class into a namespace that a plain declaration would miss, as versioned libraries do. */
function isPlain(tree: FileNode, declaration: ClassDeclaration): boolean {
  const { name, templateParameters, markers } = declaration;
  if (templateParameters || tree.branchesAt(declaration.start).length > 0 || tree.touchesMacro(name!)) return false;
  if (markers.some((marker) => marker.toLowerCase().includes("interface"))) return false;
  for (let scope = enclosing(declaration, "namespace"); scope; scope = enclosing(scope, "namespace")) {
    if (!scope.name || scope.isInline || scope.name.text === "std" || tree.touchesMacro(scope.name)) return false;
    const first = scope.members[0]!;
    if (tree.touchesMacro({ start: scope.start, end: first.start })) return false;
  }
  return !tree.touchesMacro({ start: 0, end: tree.members[0]!.start });
}

function offerOf(text: string): Offer {
  return { text, hash: hashWord(text), isMacro: false, plainClass: undefined, definesClass: false };
}
