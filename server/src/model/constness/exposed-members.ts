import { isHeapFamily } from "../../knowledge/allocators";
import { soleOwners } from "../../knowledge/polymorphism";
import type { ClassDeclaration, Expression, FunctionDeclaration, Name, Node, Variable } from "../../syntax/tree";
import { descendants } from "../../syntax/walk";
import { accessOf, usesOf } from "../access";
import { overloadsOf } from "../calls";
import { fieldsOf, hasUnknownAncestry, methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { withObject } from "../expressions";
import { valueOf } from "../flow";
import { pointeeOf } from "../hierarchy/dynamic-types";
import { ownMemberNameOf } from "../hierarchy/own-object";
import { isPolymorphic } from "../hierarchy/polymorphism";
import { findMember } from "../lookup";
import { declaredCopyOf } from "../memory/copying";
import { isUnconditional } from "../memory/null-guards";
import { originsOf } from "../memory/origins";
import { familyReleasedBy, freedMembersOf } from "../memory/owners";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isField } from "../symbols";
import { asClass, characterWidthOf, describeType, isVoidPointer, type ClassType, type Type } from "../types";

/** A class with this many methods that are not `const` is there to be driven. */
const commandsOfSubsystem = 2;

const contentAccessors = new Set(["get", "data", "c_str"]);

/** The member whose own memory a pointer leads into, if that memory is part of the value of the object. */
export function ownedMemberBehind(model: Model, pointer: Expression): Variable | undefined {
  const pending = [pointer];
  for (const each of pending) {
    const value = each.kind === "name" ? valueOf(model, each) : each;
    const holder = holderOfContents(value);
    const name = ownMemberNameOf(holder ?? value);
    const member = model.variableOf(name);
    if (member && isField(member) && !member.isMutable && ownsContents(model, member, holder !== undefined))
      return member;
    if (pending.length > 16) break;
    if (value.kind === "cast") pending.push(value.operand);
    else if (value.kind === "conditional") pending.push(value.whenTrue, value.whenFalse);
    else if (value.kind === "binary" && value.operator === "+") pending.push(value.left);
  }
  return undefined;
}

/** Whether a method's name says that its result is for writing. `writeBuffer()` may only be named after its member. */
export function promisesWriting(method: FunctionDeclaration, member: Variable): boolean {
  if (/non_?const|mutable|write?able|modifiable|editable/i.test(method.name.text)) return true;
  const own = wordsOfName(member.name?.text ?? "");
  return wordsOfName(method.name.text).some((word) => /^(write|writing|mut|rw)$/.test(word) && !own.includes(word));
}

/** Whether another `const` method of a class gives a read-only pointer into the same member. */
export function hasReadOnlyAccessor(model: Model, owner: ClassType, member: Variable): boolean {
  const isReadOnly = ({ isConst, returnType }: FunctionDeclaration): boolean => {
    const result = isConst && returnType ? model.typeFrom(returnType) : undefined;
    return result?.kind === "pointer" && result.target.isConst;
  };
  return methodsOf(owner.declaration)
    .filter(isReadOnly)
    .flatMap((method) => definitionsOf(model, method))
    .some(({ node, model: there }) =>
      descendants(node, "return").some(({ value }) => value && ownedMemberBehind(there, value) === member),
    );
}

/** Whether a class stands for a pointer, so that its own `const` says nothing about the target. */
export function isLikeSmartPointer(model: Model, type: ClassType): boolean {
  const has = (name: string): boolean => findMember(model, type, name).length > 0;
  const hasEither = (name: string): boolean => has(name) || has(name.toLowerCase());
  const dereferences = findMember(model, type, "operator*").some(
    ({ declaration }) => declaration.kind === "function" && declaration.parameters.length === 0,
  );
  if (dereferences || has("operator->") || (hasEither("Attach") && hasEither("Detach"))) return true;
  if (hasEither("Get") && (["Release", "Reset", "Detach"].some(hasEither) || /scoped|unique/i.test(type.name)))
    return true;
  const givesUpPointer = ({ name, parameters, returnType }: FunctionDeclaration): boolean =>
    /^(release|detach)$/i.test(name.text) &&
    parameters.length === 0 &&
    !!returnType &&
    model.typeFrom(returnType).kind === "pointer";
  if (methodsOf(type.declaration).some(givesUpPointer)) return true;
  // A class that turns into a writable pointer even when it is const stands for one.
  const isWritablePointer = ({ declaration }: { declaration: Node }): boolean => {
    const result = declaration.kind === "function" && declaration.isConst && declaration.returnType;
    const pointer = result ? model.typeFrom(result) : undefined;
    return pointer?.kind === "pointer" && !pointer.target.isConst && !isVoidPointer(pointer);
  };
  if (findMember(model, type, "operator cast").some(isWritablePointer)) return true;
  return /(ptr|pointer|handle|span|iterator)$/i.test(type.name);
}

/** Whether a class only declares a nested one, as for a pimpl, so that its users can do nothing with a pointer to it. */
export function isHiddenPart(type: Type, owner: ClassType): boolean {
  if (type.kind !== "class") return false;
  const name = type.declaration.name?.text;
  const nested = owner.declaration.members.filter((each) => each.kind === "class" && each.name?.text === name);
  return nested.length > 0 && nested.every((each) => each.kind === "class" && !each.braces && !each.isFriend);
}

/**
 * Whether an object lives a life of its own, so that its owner's `const` is not meant to reach it: it has virtual
 * functions or several commands, forbids copying, is a lock, or is a link in a chain of its kind.
 */
export function isCollaborator(model: Model, type: Type): boolean {
  if ([describeType(type), ...type.aliases].some((name) => /critical_?section|mutex|srwlock/i.test(name))) return true;
  if (type.kind === "unknown") return !type.isDependent; // A library wants its own types writable.
  if (type.kind !== "class") return false;
  if (!type.isDefined) return true; // A header that hides what the object is does not treat it as its value.
  const isOwnKind = (other: Type): boolean => other.kind === "class" && other.declaration === type.declaration;
  const isLink = (field: Variable): boolean => {
    const next = pointeeOf(model.declaredTypeOf(field));
    return next !== undefined && isOwnKind(next);
  };
  return (
    isPolymorphic(model, type) === true ||
    declaredCopyOf(model, type.declaration, "construction")?.isDeleted === true ||
    methodsOf(type.declaration).filter((it) => it.role === "ordinary" && !it.isConst).length >= commandsOfSubsystem ||
    fieldsOf(type.declaration).some(isLink)
  );
}

/** `m` in `&m[i]`, `m.get()`, `m.data()` and `m.c_str()`. */
function holderOfContents(value: Expression): Expression | undefined {
  if (value.kind === "unary" && value.operator === "&" && value.operand.kind === "subscript")
    return value.operand.object;
  const callee = value.kind === "call" ? value.callee : undefined;
  return callee?.kind === "member" && !callee.isArrow && contentAccessors.has(callee.name.text)
    ? callee.object
    : undefined;
}

function ownsContents(model: Model, member: Variable, isOpened: boolean): boolean {
  const type = model.declaredTypeOf(member);
  if (type.kind === "array") return true;
  if (asClass(type, "std::basic_string", "std::vector", "std::array")) return isOpened;
  // What a public pointer leads to can be written without any method.
  if (member.access === "public" || member.parent?.kind !== "class") return false;
  if (type.kind !== "pointer") {
    const held = isOpened ? asClass(type, ...soleOwners)?.arguments[0] : undefined;
    // A deleter of the user's closes a resource.
    if (!held || (held.kind === "class" && !familyReleasedBy(type))) return false;
    return held.kind === "array" ? isData(model, held.target, true) : isData(model, held, false);
  }
  if (isVoidPointer(type)) return false; // Raw memory is not what the object stands for.
  const freed = freedMembersOf(model, member.parent).find((each) => each.member === member && !each.isElement);
  // A flag or a count before the release marks memory that may be borrowed or shared.
  if (freed)
    return (
      isUnconditional(freed.model, freed.release.pointer) && isData(model, type.target, freed.release.family !== "new")
    );
  return (
    characterWidthOf(type.target) !== undefined && !type.target.isConst && holdsOwnText(model, member, member.parent)
  );
}

/**
 * Whether what a pointer leads to is data that it lets a caller change. One object on the heap is data only if it is a
 * record; elements may also change through their methods.
 */
function isData(model: Model, type: Type, isElement: boolean): boolean {
  if (type.kind === "unknown") return isElement;
  if (type.kind !== "class") return true;
  const hasOpenField = fieldsOf(type.declaration).some(({ access }) => access === "public");
  const isMutator = (method: FunctionDeclaration): boolean =>
    method.access === "public" && method.role === "ordinary" && !method.isConst && !method.isStatic;
  if (!isElement) return hasOpenField && !hasUnknownAncestry(model, type);
  return hasOpenField || methodsOf(type.declaration).some(isMutator);
}

/** Whether a class never aims a pointer at anything but memory that it allocates. A view or a cursor does. */
function holdsOwnText(model: Model, member: Variable, owner: ClassDeclaration): boolean {
  const isFresh = (there: Model, value: Expression): boolean => {
    const { allocations, stores, hasUnknown } = originsOf(there, value);
    return !hasUnknown && stores.length === 0 && allocations.every(({ family }) => isHeapFamily(family));
  };
  const keepsOwn = (there: Model, name: Name): boolean => {
    const place = withObject(name);
    const { parent } = place;
    if (parent?.kind === "memberInitializer") return parent.initializer.arguments.every((it) => isFresh(there, it));
    if (parent?.kind === "assignment" && parent.left === place)
      return parent.operator === "=" && isFresh(there, parent.right);
    // An unseen function most likely gets a copy of the pointer.
    return (parent?.kind === "call" && overloadsOf(there, parent).length === 0) || accessOf(there, place) === "read";
  };
  const methods = methodsOf(owner);
  const isWritablePointer = (parameter: Variable): boolean => {
    const type = model.declaredTypeOf(parameter);
    return type.kind === "pointer" && !type.target.isConst;
  };
  const isUnseen = (method: FunctionDeclaration): boolean =>
    !method.isDeleted && method.parameters.some(isWritablePointer) && definitionsOf(model, method).length === 0;
  // Other classes may aim it too, and so may a method that is out of sight.
  if (
    member.access !== "private" ||
    owner.members.some((it) => "isFriend" in it && it.isFriend) ||
    methods.some(isUnseen)
  )
    return false;
  const home = model.project.modelAt(member) ?? model;
  if (member.initializer?.arguments.some((value) => !isFresh(home, value))) return false;
  return methods
    .flatMap((method) => definitionsOf(model, method))
    .every(({ node, model: there }) =>
      node.bodies.every((body) => usesOf(there, member, body).every((name) => keepsOwn(there, name))),
    );
}
