import { hasAllVirtualsSketched } from "../../knowledge/polymorphism";
import type { ClassDeclaration, FunctionDeclaration } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { ancestorsOf, methodsOf, typeOfClass } from "../classes";
import { descendantsOf, signatureOf, type Placed } from "../definitions";
import { isFromLibrary } from "../library";
import { expandsToWord } from "../macros";
import { perModel, perObject } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";
import { decayed, isSameType, type ClassType, type Type } from "../types";

/** A method as declared in its class, and that class with the template arguments under which it was reached. */
export interface Method {
  declaration: FunctionDeclaration;
  owner: ClassType;
}

/** Undefined unless the function is a member that stands inside its class. */
export function asMethod(declaration: FunctionDeclaration): Method | undefined {
  const { parent } = declaration;
  return parent?.kind === "class" && !declaration.isFriend ? { declaration, owner: typeOfClass(parent) } : undefined;
}

/** The virtual functions of its bases that a method is sure to override, nearest first. */
export function overriddenBy(model: Model, method: Method): Method[] {
  const matches = inheritedNamesakesOf(model, method).filter((each) => haveSameSignature(model, method, each));
  return matches.some(({ declaration }) => saysVirtual(declaration))
    ? matches.filter((each) => isVirtual(model, each))
    : [];
}

/** Whether a method is virtual, by its own word or by inheritance. Undefined if that cannot be told. */
export function isVirtual(model: Model, method: Method): boolean | undefined {
  const { declaration, owner } = method;
  if (saysVirtual(declaration)) return true;
  if (!canBeVirtual(declaration)) return false;
  const matches = inheritedNamesakesOf(model, method)
    .filter((each) => saysVirtual(each.declaration))
    .map((each) => haveSameSignature(model, method, each));
  if (matches.includes(true)) return true;
  return matches.includes(undefined) || mayInheritUnseen(model, owner, declaration.name.text) ? undefined : false;
}

/** Whether one would override the other if that were virtual. Undefined if a parameter's type cannot be told. */
export function haveSameSignature(model: Model, first: Method, second: Method): boolean | undefined {
  const [one, other] = [first.declaration, second.declaration];
  if (one.isConst !== other.isConst || one.isVolatile !== other.isVolatile) return false;
  return one.referenceQualifier === other.referenceQualifier && haveSameParameters(model, first, second);
}

export function haveSameParameters(model: Model, first: Method, second: Method): boolean | undefined {
  const [one, other] = [first.declaration, second.declaration];
  if (one.parameters.length !== other.parameters.length || one.isVariadic !== other.isVariadic) return false;
  if (one.role === "conversion" && one.returnType && other.returnType) {
    return isSameType(model.typeFrom(one.returnType), model.typeFrom(other.returnType));
  }
  const ours = signatureOf(model, one, first.owner.bindings);
  const theirs = signatureOf(model, other, second.owner.bindings);
  const answers = ours.map((type, at) => isSameParameter(type, theirs[at]!));
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

/** `QString` is not `const QString&`, though nothing else is known of it. Only a name such as `REFIID` may be both. */
export function isSameParameter(first: Type, second: Type): boolean | undefined {
  const [value, reference] = first.kind === "reference" ? [second, first] : [first, second];
  const isUnknownValue = value.kind === "unknown" && !value.isDependent && !/ref/i.test(value.name ?? "");
  if (isUnknownValue && reference.kind === "reference" && isSameType(value, decayed(reference))) return false;
  return isSameType(first, second);
}

/** The methods of all its bases that share a method's name, nearest first. All destructors share one. */
export function inheritedNamesakesOf(model: Model, { declaration, owner }: Method): Method[] {
  if (owner.declaration.bases.length === 0 || !canBeVirtual(declaration)) return [];
  return knownAncestorsOf(model, owner).flatMap((ancestor) => namesakesIn(ancestor, declaration));
}

/** The methods that a class itself declares under a function's name. */
export function namesakesIn(owner: ClassType, like: FunctionDeclaration): Method[] {
  const found = methodsByName(owner.declaration).get(slotNameOf(like)) ?? [];
  return found.map((declaration) => ({ declaration, owner }));
}

/** The methods that override this one in the classes known to derive from `below`. */
export function overridersOf(
  model: Model,
  method: FunctionDeclaration,
  below: ClassDeclaration,
): Placed<FunctionDeclaration>[] {
  return descendantsOf(model, below).flatMap(({ node, model: there }) =>
    namesakesIn(typeOfClass(node), method)
      .filter((each) => overriddenBy(there, each).some(({ declaration }) => declaration === method))
      .map(({ declaration }) => ({ node: declaration, model: there })),
  );
}

/** The bases, direct or not, whose definitions can be seen. */
export const knownAncestorsOf = perModel([], (model, type: ClassType): ClassType[] =>
  ancestorsOf(model, type).flatMap((each) => (each.type.kind === "class" && each.type.isDefined ? each.type : [])),
);

/** Whether a base may have a virtual function of this name that the model does not show. */
export function mayInheritUnseen(model: Model, type: ClassType, name: string): boolean {
  return ancestorsOf(model, type).some(({ type: base }) => {
    if (base.kind !== "class" || !base.isDefined) return true;
    if (isFromLibrary(base.declaration)) return !hasAllVirtualsSketched(base.name);
    return mayDeclareUnseen(model, base.declaration, name.startsWith("~") ? "~" : name);
  });
}

/** Whether a macro or unreadable code among a class's members spells a word, and so may declare it. */
export function mayDeclareUnseen(model: Model, declaration: ClassDeclaration, word: string): boolean {
  return unreadMembersOf(declaration).some(
    ({ macro, words }) =>
      words.has(word) || (macro !== undefined && expandsToWord(model.macros, macro, (each) => each === word)),
  );
}

export function saysVirtual(declaration: FunctionDeclaration): boolean {
  return declaration.isVirtual || declaration.isOverride || declaration.isFinal || declaration.isPure;
}

function canBeVirtual({ isStatic, role, templateParameters }: FunctionDeclaration): boolean {
  return !isStatic && !templateParameters && role !== "constructor" && role !== "macro";
}

function slotNameOf({ role, name }: FunctionDeclaration): string {
  return role === "destructor" ? "~" : name.text;
}

const methodsByName = perObject((declaration: ClassDeclaration) => {
  const methods = new Map<string, FunctionDeclaration[]>();
  for (const method of methodsOf(declaration)) append(methods, slotNameOf(method), method);
  return methods;
});

const unreadMembersOf = perObject((declaration: ClassDeclaration) =>
  declaration.members
    .filter((member) => member.kind === "macroUse" || member.kind === "opaque")
    .map((member) => ({
      macro: member.kind === "macroUse" ? member.name : undefined,
      words: new Set(Array.from(fileOf(member).tokensIn(member), ({ text }) => text)),
    })),
);
