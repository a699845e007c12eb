import { isComMethodMarker, isDisposalName, isInterfaceMarker } from "../../knowledge/polymorphism";
import type { BaseSpecifier, ClassDeclaration, FunctionDeclaration, Node } from "../../syntax/tree";
import { fileOf, someDescendant } from "../../syntax/walk";
import { calleeNameOf } from "../calls";
import { basesOf, methodsOf, typeOfClass } from "../classes";
import { definitionsOf, descendantsOf } from "../definitions";
import { findMember } from "../lookup";
import type { Model } from "../model";
import type { ClassType, Type } from "../types";
import {
  haveSameSignature,
  knownAncestorsOf,
  mayDeclareUnseen,
  mayInheritUnseen,
  namesakesIn,
  overriddenBy,
  saysVirtual,
  type Method,
} from "./overrides";

/** Whether the class is known to have a virtual function, its own or inherited. */
export function isPolymorphic(model: Model, type: ClassType): boolean {
  return lineageOf(model, type).some(({ declaration }) => methodsOf(declaration).some(saysVirtual));
}

export function destructorOf(declaration: ClassDeclaration): FunctionDeclaration | undefined {
  return methodsOf(declaration).find(({ role }) => role === "destructor");
}

/** Undefined if a base or a macro may supply one out of sight. */
export function hasVirtualDestructor(model: Model, type: ClassType): boolean | undefined {
  if (!type.isDefined) return undefined;
  const declaresOne = ({ declaration }: ClassType): boolean =>
    methodsOf(declaration).some((each) => each.role === "destructor" && saysVirtual(each));
  if (lineageOf(model, type).some(declaresOne)) return true;
  return mayInheritUnseen(model, type, "~") || mayDeclareUnseen(model, type.declaration, "~") ? undefined : false;
}

/** Whether the class's own `operator delete` has the object destroyed as what it is. */
export function destroysItself(model: Model, type: ClassType): boolean {
  const isDisposal = (node: Node): boolean =>
    node.kind === "call" && node.arguments.length === 0 && isDisposalName(calleeNameOf(node)?.text ?? "");
  return findMember(model, type, "operator delete").some(({ declaration }) => {
    if (declaration.kind !== "function") return false;
    const tag = declaration.parameters[1]?.type;
    if (tag?.kind === "namedType" && tag.name?.text === "destroying_delete_t") return true;
    return definitionsOf(model, declaration).some(({ node }) => someDescendant(node, isDisposal));
  });
}

/** Whether the class has heirs, and each keeps outsiders from deleting it: by a hidden base or a hidden destructor. */
export function isGuardedByHeirs(model: Model, base: ClassDeclaration): boolean {
  const links = descendantsOf(model, base).flatMap(({ node, model: there }) =>
    basesOf(there, typeOfClass(node))
      .filter(({ type }) => type.kind === "class" && type.declaration === base)
      .map(({ specifier }) => saysHidden(specifier) || (destructorOf(node)?.access ?? "public") !== "public"),
  );
  return links.length > 0 && links.every(Boolean);
}

/** Whether a class ends a hierarchy that a base began, in a source file where no other can derive from it. */
export function isClosedLeaf(model: Model, type: ClassType): boolean {
  const { declaration } = type;
  return (
    model.project.kindOf(fileOf(declaration).path) === "source" &&
    methodsOf(declaration).some((each) => overriddenBy(model, { declaration: each, owner: type }).length > 0) &&
    !methodsOf(declaration).some(({ isPure }) => isPure) &&
    descendantsOf(model, declaration).length === 0
  );
}

/** A base that is private only by default is as a rule a forgotten `public`. */
function saysHidden(specifier: BaseSpecifier): boolean {
  return fileOf(specifier)
    .tokensIn(specifier)
    .some(({ text }) => text === "private" || text === "protected");
}

/** The pure functions that are sure to have no override in a class, and so keep it abstract. */
export function pureFunctionsOf(model: Model, type: ClassType): Method[] {
  const lineage = lineageOf(model, type);
  const mayOverride = (heir: ClassType, pure: Method): boolean =>
    derivesFrom(model, heir, pure.owner) &&
    (mayDeclareUnseen(model, heir.declaration, pure.declaration.name.text) ||
      namesakesIn(heir, pure.declaration).some((each) => haveSameSignature(model, each, pure) !== false));
  return lineage
    .flatMap((owner) => methodsOf(owner.declaration).map((declaration) => ({ declaration, owner })))
    .filter(({ declaration, owner }) => declaration.isPure && (declaration.role !== "destructor" || owner === type))
    .filter((pure) => !lineage.some((heir) => mayOverride(heir, pure)));
}

/** Whether the class or a base looks like a COM interface: it is released, not deleted, and its vtable is fixed. */
export function isLikeComInterface(model: Model, type: ClassType): boolean {
  return lineageOf(model, type).some(({ declaration }) => {
    if (declaration.markers.some(isInterfaceMarker)) return true;
    const methods = methodsOf(declaration);
    const virtuals = methods.filter(saysVirtual);
    const has = (name: string): boolean => virtuals.some((each) => each.name.text.toLowerCase() === name);
    if (has("queryinterface") || (has("addref") && has("release"))) return true;
    if (virtuals.some(({ markers }) => markers.some(isComMethodMarker))) return true;
    const isAllPure = virtuals.length > 0 && methods.every(({ isPure }) => isPure);
    return isAllPure && (has("release") || virtuals.every(returnsHresult));
  });
}

/** Whether the first is a class known to have the second among its bases, direct or not. */
export function derivesFrom(model: Model, derived: Type, base: ClassType): derived is ClassType {
  if (derived.kind !== "class" || derived.declaration.bases.length === 0) return false;
  return knownAncestorsOf(model, derived).some(({ declaration }) => declaration === base.declaration);
}

/** The class and then its known bases, each once. */
export function lineageOf(model: Model, type: ClassType): ClassType[] {
  if (!type.isDefined) return [];
  if (type.declaration.bases.length === 0) return [type];
  const all = [type, ...knownAncestorsOf(model, type)];
  return all.filter((each, index) => all.findIndex((other) => other.declaration === each.declaration) === index);
}

function returnsHresult({ returnType }: FunctionDeclaration): boolean {
  return returnType?.kind === "namedType" && returnType.name?.text === "HRESULT";
}
