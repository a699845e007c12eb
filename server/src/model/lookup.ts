import type {
  ClassDeclaration,
  FunctionDeclaration,
  Name,
  NamePart,
  NamespaceAlias,
  Node,
  Variable,
} from "../syntax/tree";
import { enclosing } from "../syntax/walk";
import { contains } from "../text/span";
import { basesInSearchOrder, typeOfClass } from "./classes";
import { objectTypeOf } from "./expression-types";
import { isFromLibrary } from "./library";
import { localEntries, scopeAround } from "./local-scopes";
import { perDeclarations } from "./memo";
import type { Model } from "./model";
import { entriesAround, entriesIn, namespaceNamed } from "./namespaces";
import {
  entriesOfClass,
  isDeclaringName,
  isOutOfLine,
  isQualified,
  namespacePathOf,
  type Entry,
  type Named,
} from "./symbols";
import { typeNamedBy } from "./type-resolution";
import { noBindings, type Bindings, type ClassType, type Type } from "./types";

/** A declaration, with what the template parameters around it stand for on the way that it was reached. */
export interface Found {
  declaration: Named;
  bindings: Bindings;
}

/** A namespace's path, or a class or enum. */
type Scope = string | Type;

/** What a name stands for where it stands. Empty if unknown. */
export const lookUp = perDeclarations([], (model, name: Name): readonly Found[] => {
  const { parent } = name;
  const isAlone = !isQualified(name);
  if (parent?.kind === "member" && parent.name === name && isAlone) {
    return withoutHiddenTypes(findMember(model, objectTypeOf(model, parent), name.text));
  }
  if (parent?.kind === "memberInitializer" && isAlone) {
    const constructor = enclosing(name, "function");
    const owner = constructor && ownerOf(model, constructor);
    const members = owner ? findMember(model, owner, name.text) : [];
    if (members.length > 0) return withoutHiddenTypes(members);
  }
  if (isDeclaringName(name) && isAlone) return [{ declaration: parent as Named, bindings: noBindings }];
  const found = lookUpWith(model, name, noBindings);
  return parent?.kind === "namedType" || parent?.kind === "using" ? found : withoutHiddenTypes(found);
});

/** A variable hides a class or enum of its own name and scope, as in `union data { … } data;`. */
function withoutHiddenTypes(found: readonly Found[]): readonly Found[] {
  if (found.length < 2) return found;
  const isHidden = ({ kind, parent }: Named): boolean =>
    (kind === "class" || kind === "enum") &&
    found.some(({ declaration }) => declaration.kind === "variable" && declaration.parent === parent);
  return found.filter(({ declaration }) => !isHidden(declaration));
}

/** Looks up a name that stands inside a template, for one use of that template. */
export function lookUpWith(model: Model, name: Name, bindings: Bindings): readonly Found[] {
  if (name.isPlain) return lookUpOutwards(model, name, name.text, bindings);
  return lookUpPart(model, name, name.parts.length - 1, bindings);
}

/** The class or namespace that stands before a qualified name's last part. */
export function qualifierOf(model: Model, name: Name, bindings = noBindings): Scope | undefined {
  return isQualified(name) ? scopeOfPart(model, name, name.parts.length - 2, bindings) : undefined;
}

/** The class of which something is a member, whether it is declared inside it or defined outside. */
export function ownerOf(model: Model, member: Named): ClassType | undefined {
  if (member.kind === "function" && member.isFriend && !isQualified(member.name)) return undefined;
  const scope = isOutOfLine(member) ? scopeOfDefinition(model, member) : undefined;
  if (scope !== undefined) return typeof scope !== "string" && scope.kind === "class" ? scope : undefined;
  return member.parent?.kind === "class" && !isOutOfLine(member) ? typeOfClass(member.parent) : undefined;
}

/** The members with a name in a class, or else in the nearest of its bases that has one. */
export function findMember(model: Model, type: Type, text: string): readonly Found[] {
  if (type.kind !== "class") return [];
  const own = ownMember(model, type, text);
  if (own) return own;
  const bases = basesInSearchOrder(model, type);
  for (let index = 0; index < bases.length; index++) {
    const inherited = ownMember(model, bases[index]!, text);
    if (inherited) return dominantMember(model, bases, index, inherited, text);
  }
  return [];
}

/** With a virtual base, an override on another path to it hides the base's own function. */
function dominantMember(model: Model, bases: readonly ClassType[], at: number, found: Found[], text: string): Found[] {
  const first = found[0]?.declaration;
  if (first?.kind !== "function" || !first.isVirtual) return found;
  for (let index = at + 1; index < bases.length; index++) {
    const other = ownMember(model, bases[index]!, text);
    const isHeir =
      other && basesInSearchOrder(model, bases[index]!).some((it) => it.declaration === bases[at]!.declaration);
    if (isHeir) return dominantMember(model, bases, index, other, text);
  }
  return found;
}

function ownMember(model: Model, { declaration, bindings, isDefined }: ClassType, text: string): Found[] | undefined {
  if (!isDefined) return undefined;
  // Constructors have no name of their own: inside a class, its name means the class.
  if (declaration.name?.text === text) return [{ declaration, bindings }];
  const entries = entriesOfClass(declaration).get(text);
  return entries && follow(model, entries, bindings);
}

function lookUpPart(model: Model, name: Name, index: number, bindings: Bindings): readonly Found[] {
  const { text } = name.parts[index]!;
  if (index === 0 && !name.isGlobal) return lookUpOutwards(model, name, text, bindings);
  const scope = index === 0 ? "" : scopeOfPart(model, name, index - 1, bindings);
  if (scope === undefined) return [];
  if (typeof scope === "string") return follow(model, entriesIn(model, scope, text, name), noBindings);
  if (scope.kind !== "enum") return findMember(model, scope, text);
  return follow(
    model,
    scope.declaration.enumerators.filter((each) => each.name.text === text),
    noBindings,
  );
}

function scopeOfPart(model: Model, name: Name, index: number, bindings: Bindings): Scope | undefined {
  const part: NamePart = name.parts[index]!;
  const found = lookUpPart(model, name, index, bindings);
  const first = found[0]?.declaration;
  if (first?.kind === "namespace") return namespacePathOf(first);
  return first && typeNamedBy(model, found, part, bindings);
}

const scopeOfDefinition = perDeclarations(
  undefined,
  (model, definition: FunctionDeclaration | Variable | ClassDeclaration): Scope | undefined =>
    qualifierOf(model, definition.name!),
);

function lookUpOutwards(model: Model, use: Name, text: string, bindings: Bindings): readonly Found[] {
  // Before `::` only a namespace or a type can stand, so a variable or a function of that name hides nothing.
  const counts = (found: readonly Found[]): boolean =>
    !isQualified(use) || found.some(({ declaration: { kind } }) => kind !== "variable" && kind !== "function");
  let namespace: string | undefined;
  for (let scope = scopeAround(use); scope; scope = scopeAround(scope)) {
    const locals = localEntries(scope, text, use);
    const local = locals && follow(model, locals, bindings);
    if (local && (local.length === 0 || counts(local))) return local;
    const searched = scopeOpenedBy(model, scope, use, bindings);
    if (searched === undefined) continue;
    if (typeof searched === "string") {
      namespace ??= searched;
      continue;
    }
    // What is defined outside its class also sees the classes and the namespace around that class.
    for (const type of isOutOfLine(scope) ? classesAround(model, searched) : [searched]) {
      const members = findMember(model, type, text);
      if (members.length > 0 && counts(members)) return members;
      if (isOutOfLine(scope)) namespace = namespacePathOf(type.declaration);
    }
  }
  if (!isFromLibrary(use) && model.macros(text).some((macro) => !macro.parameters)) return [];
  return follow(model, entriesAround(model, namespace ?? namespacePathOf(use), text, use), noBindings);
}

function classesAround(model: Model, innermost: ClassType): ClassType[] {
  const types = [innermost];
  for (const type of types) {
    const owner = ownerOf(model, type.declaration);
    if (owner && !types.some((each) => each.declaration === owner.declaration)) types.push(owner);
  }
  return types;
}

/** The class or namespace whose names a use sees because it lies in this node. */
function scopeOpenedBy(model: Model, scope: Node, use: Name, bindings: Bindings): ClassType | string | undefined {
  if (scope.kind === "class" && scope.braces && contains(scope.braces, use)) {
    const type = typeOfClass(scope);
    return bindings.size === 0 ? type : { ...type, bindings };
  }
  if (!isOutOfLine(scope) || use.start < scope.name!.end) return undefined;
  const opened = scopeOfDefinition(model, scope);
  return typeof opened === "string" || opened?.kind === "class" ? opened : undefined;
}

function follow(model: Model, entries: readonly Entry[], bindings: Bindings): Found[] {
  // Nearly always so, and `flatMap` is several times slower.
  if (entries.every(isNamed)) return entries.map((declaration) => ({ declaration, bindings }));
  return entries.flatMap((entry) => {
    if (isNamed(entry)) return { declaration: entry, bindings };
    return entry.kind === "using" ? lookUp(model, entry.name) : namespacesMeantBy(model, entry);
  });
}

function isNamed(entry: Entry): entry is Named {
  return entry.kind !== "using" && entry.kind !== "namespaceAlias";
}

function namespacesMeantBy(model: Model, { target }: NamespaceAlias): Found[] {
  const path = namespaceNamed(model, target).split("::");
  const last = path.pop()!;
  const targets = entriesIn(model, path.join("::"), last, target).filter((it) => it.kind === "namespace");
  return follow(model, targets, noBindings);
}
