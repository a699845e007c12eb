import { soleOwners } from "../../knowledge/polymorphism";
import { setOf } from "../../knowledge/words";
import type { ClassDeclaration, Expression, Node, Variable } from "../../syntax/tree";
import { descendants } from "../../syntax/walk";
import { fieldsOf, methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { valueOf } from "../flow";
import { pointeeOf } from "../hierarchy/dynamic-types";
import { ownMemberNameOf } from "../hierarchy/own-object";
import { isPolymorphic } from "../hierarchy/polymorphism";
import { findMember } from "../lookup";
import { declaredCopyOf } from "../memory/copying";
import { freedMembersOf } from "../memory/owners";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isField, isParameter } from "../symbols";
import { asClass, characterWidthOf, describeType, isVoidPointer, type ClassType, type Type } from "../types";

/** A class with this many methods that are not `const` is there to be driven. */
const commandsOfSubsystem = 2;

const extentWords = setOf("capacity end len length size");

const contentAccessors = new Set(["get", "data", "c_str"]);

/** The member whose characters, or whose own memory, a pointer leads into. */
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
  if (type.kind !== "pointer")
    return isOpened && asClass(type, ...soleOwners, "std::basic_string", "std::vector", "std::array") !== undefined;
  if (isVoidPointer(type)) return false; // Raw memory is not what the object stands for.
  const freed = member.parent?.kind === "class" ? freedMembersOf(model, member.parent) : [];
  if (freed.some((each) => each.member === member && !each.isElement)) return true;
  return characterWidthOf(type.target) !== undefined && !isViewed(model, member);
}

/** Whether a class looks into a caller's buffer: a constructor takes the pointer as it is, and a member marks its end. */
function isViewed(model: Model, member: Variable): boolean {
  const owner = member.parent as ClassDeclaration;
  if (!fieldsOf(owner).some(({ name }) => wordsOfName(name?.text ?? "").some((word) => extentWords.has(word))))
    return false;
  return methodsOf(owner)
    .filter(({ role }) => role === "constructor")
    .flatMap((constructor) => definitionsOf(model, constructor))
    .some(({ node, model: there }) =>
      descendants(node, "memberInitializer").some(({ name, initializer }) => {
        const given = there.variableOf(initializer.arguments[0]);
        return name.text === member.name?.text && given !== undefined && isParameter(given);
      }),
    );
}
