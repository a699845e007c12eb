import type { BaseSpecifier, ClassDeclaration, Declaration, FunctionDeclaration, Node, Variable } from "../syntax/tree";
import { enclosing } from "../syntax/walk";
import { ownerOf } from "./lookup";
import { perDeclarations, perObject } from "./memo";
import type { Model } from "./model";
import { isAnonymousMember, qualifiedNameOf } from "./symbols";
import { resolveType } from "./type-resolution";
import { noBindings, unknownType, unqualified, type ClassType, type Type } from "./types";

export interface Base {
  /** Unknown for a base that cannot be seen or is a template parameter. */
  type: Type;
  specifier: BaseSpecifier;
}

export interface Ancestor extends Base {
  /** Every step of the way to it is public. */
  isPublic: boolean;
}

/** A class as its own members see it: its template parameters stand for themselves. */
export const typeOfClass = perObject((declaration: ClassDeclaration): ClassType => ({
  kind: "class",
  ...unqualified,
  name: qualifiedNameOf(declaration),
  declaration,
  arguments: (declaration.templateParameters ?? []).map(({ name }) => ({
    ...unknownType,
    name: name?.text,
    isDependent: true,
  })),
  bindings: noBindings,
  isDefined: declaration.braces !== undefined,
}));

export function basesOf(model: Model, type: ClassType): Base[] {
  if (!type.isDefined) return [];
  return type.declaration.bases.map((specifier) => ({
    type: resolveType(model, specifier.type, type.bindings),
    specifier,
  }));
}

/** The defined bases, direct or not, each once: the first base and all of its own, then the second. */
export const basesInSearchOrder = perClass((model, type): ClassType[] => {
  const order: ClassType[] = [];
  const seen = new Set<ClassDeclaration>();
  const pending = [type];
  for (let current = pending.pop(); current; current = pending.pop()) {
    if (!current.isDefined || seen.has(current.declaration)) continue;
    seen.add(current.declaration);
    if (current !== type) order.push(current);
    for (const base of basesOf(model, current).toReversed()) if (base.type.kind === "class") pending.push(base.type);
  }
  return order;
});

/** Remembers a list that follows from a class's bases, unless template arguments make it differ from use to use. */
function perClass<Item>(
  question: (model: Model, type: ClassType) => Item[],
): (model: Model, type: ClassType) => readonly Item[] {
  const remembered = perDeclarations([], (model, declaration: ClassDeclaration) =>
    question(model, typeOfClass(declaration)),
  );
  return (model, type) => {
    if (!type.isDefined || type.declaration.bases.length === 0) return [];
    return type.bindings.size === 0 ? remembered(model, type.declaration) : question(model, type);
  };
}

/** Far above any real hierarchy. Questions about each class of a chain take time by the square of its length. */
const mostAncestors = 200;

/**
 * All the bases, direct or not, nearest first. A class that is reached in two ways is listed for each.
 * Those past the limit are unknown.
 */
export const ancestorsOf = perClass((model, type): Ancestor[] => {
  const ancestors: Ancestor[] = [];
  const expanded = new Set<ClassDeclaration>();
  const addBasesOf = (derived: ClassType, isPublic: boolean): void => {
    if (expanded.has(derived.declaration)) return;
    expanded.add(derived.declaration);
    for (const base of basesOf(model, derived)) {
      const type = ancestors.length < mostAncestors ? base.type : unknownType;
      ancestors.push({ type, specifier: base.specifier, isPublic: isPublic && base.specifier.access === "public" });
    }
  };
  addBasesOf(type, true);
  for (const ancestor of ancestors) if (ancestor.type.kind === "class") addBasesOf(ancestor.type, ancestor.isPublic);
  return ancestors;
});

/** Whether a type is a class with the qualified name, or is known to derive from one. */
export function isOrDerivesFrom(model: Model, type: Type, name: string): boolean {
  if (type.kind !== "class") return false;
  return type.name === name || ancestorsOf(model, type).some((it) => it.type.kind === "class" && it.type.name === name);
}

/** Whether the class or any of its ancestors is one whose definition cannot be seen. */
export function hasUnknownAncestry(model: Model, type: ClassType): boolean {
  return !type.isDefined || ancestorsOf(model, type).some((it) => it.type.kind !== "class" || !it.type.isDefined);
}

/** Whether a macro or unreadable code in the class may declare more than the tree shows. */
export function hasHiddenMembers(declaration: ClassDeclaration): boolean {
  return declaration.members.some((member) => member.kind === "macroUse" || member.kind === "opaque");
}

/** Its own functions, constructors and destructor included, friends not. */
export function methodsOf(declaration: ClassDeclaration): FunctionDeclaration[] {
  return declaration.members.filter(
    (member): member is FunctionDeclaration => member.kind === "function" && !member.isFriend,
  );
}

/** Its own non-static data members, those of anonymous unions included. */
export function fieldsOf(declaration: ClassDeclaration): Variable[] {
  return declaration.members.flatMap((member: Declaration) => {
    if (member.kind === "class" && isAnonymousMember(member)) return fieldsOf(member);
    return member.kind === "variable" && !member.isStatic ? member : [];
  });
}

/** The class whose member function or definition holds a node. */
export function classAround(model: Model, node: Node): ClassType | undefined {
  const scope = enclosing(node, "function", "class");
  return scope?.kind === "class" ? typeOfClass(scope) : scope && ownerOf(model, scope);
}
