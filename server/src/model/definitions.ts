import { hashWord, headsClass, mayMention, mayQualify } from "../syntax/outline";
import type { ClassDeclaration, FileNode, FunctionDeclaration, Name } from "../syntax/tree";
import { fileOf, walk } from "../syntax/walk";
import type { Span } from "../text/span";
import { basesOf, methodsOf, typeOfClass } from "./classes";
import { isFromLibrary } from "./library";
import { ownerOf, qualifierOf } from "./lookup";
import { perProject } from "./memo";
import type { Model } from "./model";
import { entriesIn } from "./namespaces";
import type { SourceFile } from "./source-file";
import { indexWordOf, isOutOfLine, namespacePathOf, symbolsOf } from "./symbols";
import { typeOfVariable } from "./type-resolution";
import { areSameTypes, noBindings, withConst, type Bindings, type Type } from "./types";

/** A node, with the model of the file that holds it. */
export interface Placed<Subject> {
  node: Subject;
  model: Model;
}

/** The parameter types that make a function's signature: a parameter's own `const` is no part of it. */
export function signatureOf(model: Model, declaration: FunctionDeclaration, bindings: Bindings = noBindings): Type[] {
  return declaration.parameters.map((parameter) => withConst(typeOfVariable(model, parameter, bindings), false));
}

/** The first declaration of a function: for a method defined outside its class, the one inside. */
export function declarationOf(model: Model, definition: FunctionDeclaration): FunctionDeclaration | undefined {
  if (definition.role === "macro") return undefined;
  if (definition.parent?.kind === "class" && !definition.isFriend) return definition;
  const { name } = definition;
  const owner = ownerOf(model, definition);
  const scope = isOutOfLine(definition) ? qualifierOf(model, name) : namespacePathOf(definition);
  const entries = owner
    ? methodsOf(owner.declaration)
    : typeof scope === "string"
      ? entriesIn(model, scope, name.text, name)
      : [];
  const candidates = entries.filter(
    (each): each is FunctionDeclaration =>
      each.kind === "function" &&
      each.name.text === name.text &&
      each.isConst === definition.isConst &&
      each.referenceQualifier === definition.referenceQualifier &&
      each.parameters.length === definition.parameters.length,
  );
  if (owner && candidates.length === 1) return candidates[0];
  const signature = signatureOf(model, definition);
  const matches = candidates.map((each) => areSameTypes(signatureOf(model, each), signature));
  const sure = candidates.filter((_, index) => matches[index]);
  const possible = candidates.filter((_, index) => matches[index] !== false);
  const declared = sure.find((each) => !each.bodySpan) ?? sure[0];
  return declared ?? (possible.length === 1 ? possible[0] : possible.find((each) => each === definition));
}

/** The definitions of a function anywhere in the project: several if builds differ, none if it is not found. */
export function definitionsOf(model: Model, declaration: FunctionDeclaration): Placed<FunctionDeclaration>[] {
  if (declaration.bodySpan) return [{ node: declaration, model: model.project.modelAt(declaration) ?? model }];
  return redeclarationsOf(model, declaration).filter(({ node }) => node.bodySpan || node.isDefaulted);
}

/** All that declares or defines a function, given its first declaration: itself, definitions, repeats and friends. */
export const redeclarationsOf = perProject([], (model, first: FunctionDeclaration): Placed<FunctionDeclaration>[] => {
  if (isFromLibrary(first)) return [];
  const { text } = first.name;
  const owner = first.parent?.kind === "class" && !first.isFriend ? first.parent.name?.text : undefined;
  const { path } = fileOf(first);
  const word = indexWordOf(text);
  // Most source files that spell a method's name only call it, and need no parsing.
  const mayRedeclare = (file: SourceFile): boolean =>
    !owner || file.path === path || file.kind !== "source" || mayQualify(file.outline, hashWord(word));
  return filesThatSee(model, path, owner ? [word, owner] : [word], mayRedeclare).flatMap((file) => {
    const there = model.project.modelOf(file);
    return (symbolsOf(file.tree).functionsByName.get(text) ?? [])
      .filter((each) => each === first || declarationOf(there, each) === first)
      .map((node) => ({ node, model: there }));
  });
});

/** The classes anywhere in the project that name this one as a direct base. Local classes are not seen. */
const directlyDerivedFrom = perProject([], (model, base: ClassDeclaration): Placed<ClassDeclaration>[] => {
  if (!base.name || isFromLibrary(base)) return [];
  const mayDerive = ({ kind, outline }: SourceFile): boolean => kind !== "source" || outline.mayDerive;
  return filesThatSee(model, fileOf(base).path, [base.name.text], mayDerive).flatMap((file) => {
    const there = model.project.modelOf(file);
    const derives = (each: ClassDeclaration): boolean =>
      each.bases.length > 0 &&
      basesOf(there, typeOfClass(each)).some(({ type }) => type.kind === "class" && type.declaration === base);
    return symbolsOf(file.tree)
      .classes.filter(derives)
      .map((node) => ({ node, model: there }));
  });
});

/** The classes known to derive from this one, directly or not. Until the project is indexed, only visible ones. */
export function descendantsOf(model: Model, base: ClassDeclaration): Placed<ClassDeclaration>[] {
  const found = [...directlyDerivedFrom(model, base)];
  const seen = new Set([base, ...found.map(({ node }) => node)]);
  for (const derived of found) {
    for (const next of directlyDerivedFrom(derived.model, derived.node)) {
      if (!seen.has(next.node)) found.push(next);
      seen.add(next.node);
    }
  }
  return found;
}

/** Every place in the project that spells a name. */
export interface Occurrences {
  /** Those that are nodes, declarations included; one for each variant of a body. */
  names: Placed<Name>[];
  /** It also stands where the tree does not show it: in a macro, in unparsed code, or in a file that was skipped. */
  hasUnseen: boolean;
}

/**
 * The occurrences of a word in the files that can see a declaration in `home`; undefined until the project is
 * indexed. With no `home`, in every file. Only the function bodies that spell it are parsed. Ask each name's model what it stands for.
 */
export function occurrencesOf(model: Model, word: string, home?: string): Occurrences | undefined {
  if (!model.project.isIndexed) return undefined;
  const occurrences: Occurrences = { names: [], hasUnseen: false };
  const files = home === undefined ? model.project.filesMentioning(word) : filesThatSee(model, home, [word]);
  for (const file of files ?? []) {
    const { names, hasUnseen } = occurrencesIn(file, word);
    const there = model.project.modelOf(file);
    for (const node of names) occurrences.names.push({ node, model: there });
    occurrences.hasUnseen ||= hasUnseen;
  }
  return occurrences;
}

function occurrencesIn(file: SourceFile, word: string): { names: Name[]; hasUnseen: boolean } {
  const { tree } = file;
  const offsets = tree.placesOf(word).map(({ start }) => start);
  const names: Name[] = [];
  const seen = new Set<number>();
  const destructor = `~${word}`;
  walk(tree, (node) => {
    const { kind } = node;
    if ((kind === "function" || kind === "block") && !holdsAny(node, offsets)) return false;
    if (kind !== "name" || (node.isPlain && node.text !== word && node.text !== destructor)) return;
    for (const { text, start } of node.parts) {
      if (text !== word && text !== destructor) continue;
      if (names.at(-1) !== node) names.push(node);
      seen.add(offsets[firstFrom(offsets, start)] ?? -1);
    }
  });
  const isInMacro = file.outline.macros.some(
    (macro) => macro.replacement.includes(word) && !macro.parameters?.includes(word),
  );
  return { names, hasUnseen: isInMacro || file.skipped !== undefined || offsets.some((at) => !seen.has(at)) };
}

/** The function definitions of a file that spell a word. No body is parsed to find them. */
export function functionsSpelling(file: FileNode, word: string): FunctionDeclaration[] {
  const offsets = file.placesOf(word).map(({ start }) => start);
  return symbolsOf(file).functions.filter((each) => holdsAny(each, offsets));
}

function holdsAny({ start, end }: Span, sorted: readonly number[]): boolean {
  return (sorted[firstFrom(sorted, start)] ?? end) < end;
}

function firstFrom(sorted: readonly number[], least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The files that spell a class's name and the words, less those that mean a namesake: they do not see this class, and
 * do see another of its name. Undefined until the project is indexed.
 */
export function filesThatMayName(model: Model, owner: ClassDeclaration, ...words: string[]): SourceFile[] | undefined {
  const { project } = model;
  const home = fileOf(owner).path;
  const name = owner.name?.text;
  if (name === undefined) return project.filesAt([home]);
  const namesakes = namesakesOf(model, owner);
  return project.filesMentioning(name, ...words)?.filter((file) => {
    if (namesakes.length === 0) return true;
    const visible = project.includes.visibleFrom(file);
    return visible.has(home) || !namesakes.some((path) => visible.has(path));
  });
}

/** The other files that define a class of the same name. */
const namesakesOf = perProject([], ({ project }, owner: ClassDeclaration): string[] => {
  const { text } = owner.name!;
  const hash = hashWord(text);
  const definers = project.filesMentioning(text)?.filter(({ outline }) => headsClass(outline, hash)) ?? [];
  return definers.map(({ path }) => path).filter((path) => path !== fileOf(owner).path);
});

/** The files that spell the words and can see `home`: in the whole project once it is indexed. */
export function filesThatSee(
  model: Model,
  home: string,
  words: [string, ...string[]],
  isWanted: (file: SourceFile) => boolean = () => true,
): SourceFile[] {
  const { project } = model;
  const companion = project.includes.companionOf(home);
  const nearby = project.filesAt(
    new Set([home, ...(companion ? [companion] : []), ...(project.isIndexed ? [] : model.visiblePaths)]),
  );
  const files = new Set([
    ...nearby.filter((file) => words.every((word) => mayMention(file.outline, hashWord(word)))),
    ...(project.filesMentioning(...words) ?? []),
  ]);
  return [...files].filter((file) => isWanted(file) && project.includes.visibleFrom(file).has(home));
}
