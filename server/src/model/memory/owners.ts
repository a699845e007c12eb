import { libraryOwners, type HeapFamily } from "../../knowledge/allocators";
import type { Body, ClassDeclaration, Expression, FunctionDeclaration, Variable } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { overloadsOf } from "../calls";
import { methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { withCasts, withoutCasts } from "../expressions";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import { perProject } from "../memo";
import type { Model } from "../model";
import { isField } from "../symbols";
import { isSameType, type Type } from "../types";
import { variableGiven } from "./adoptions";
import { holderOf } from "./elements";
import { isOnlyDecidedByNull, isUnconditional } from "./null-guards";
import { originsOf } from "./origins";
import { releasesIn, type Release } from "./releases";
import { isOwnMember } from "./uses";

export interface FreedMember {
  member: Variable;
  release: Release;
  /** The model of the file that holds the release. */
  model: Model;
  /** What is freed is each pointer that the member holds, as in `delete m_items[i]`. */
  isElement: boolean;
}

/** The members whose memory a class's destructor frees, itself or through the class's other methods. */
export const freedMembersOf = perProject([], (model, declaration: ClassDeclaration): FreedMember[] => {
  const methods = new Set(methodsOf(declaration).filter((method) => method.role === "destructor"));
  const freed: FreedMember[] = [];
  for (const method of methods) {
    for (const { node, model: there } of definitionsOf(model, method)) {
      for (const body of node.bodies) {
        freed.push(...membersFreedIn(there, body).filter(({ member }) => member.parent === declaration));
        for (const called of ownMethodsCalledIn(there, body)) if (called.parent === declaration) methods.add(called);
      }
    }
  }
  return freed;
});

function membersFreedIn(model: Model, body: Body): FreedMember[] {
  return releasesIn(model, body).flatMap((release) => {
    if (release.form === "reallocation") return [];
    const pointer = withoutCasts(release.pointer);
    const isLocal = pointer.kind === "name" && !isField(model.variableOf(pointer));
    return (isLocal ? originsOf(model, pointer).stores : [pointer]).flatMap((place) => {
      const holder = holderOf(model, place);
      const member = model.variableOf(holder ?? place);
      if (!member || !isField(member) || !isOwnMember(holder ?? place)) return [];
      return { member, release, model, isElement: holder !== undefined };
    });
  });
}

function ownMethodsCalledIn(model: Model, body: Body): FunctionDeclaration[] {
  return descendants(body, "call")
    .filter(({ callee }) => isOwnMember(callee))
    .flatMap((call) => overloadsOf(model, call).map(({ declaration }) => declaration));
}

/** The family that the destructor releases a method's first parameter as, if the method always stores it in a member. */
export const familyAdoptedBy = perProject(undefined, (model, method: FunctionDeclaration): HeapFamily | undefined => {
  const [definition, ...others] = definitionsOf(model, method);
  const [parameter] = definition?.node.parameters ?? [];
  const [body, ...builds] = definition?.node.bodies ?? [];
  if (method.parent?.kind !== "class" || !definition || !parameter || !body || others.length + builds.length > 0)
    return;
  const there = definition.model;
  const members = usesOf(there, parameter, body).flatMap((use) => {
    const value = withCasts(use);
    const isCertain = isUnconditional(there, use) && !enclosing(use, "lambda");
    return (isCertain && variableGiven(there, value)) || [];
  });
  const [first, ...rest] = freedMembersOf(model, method.parent).filter(
    ({ member, isElement }) => members.includes(member) && !isElement,
  );
  // A flag or a count may say that this pointer is not the object's to free.
  const isAlwaysFreed = first && rest.length === 0 && isOnlyDecidedByNull(first.model, first.release.pointer);
  return isAlwaysFreed && enclosing(first.release.node, "function")?.role === "destructor"
    ? first.release.family
    : undefined;
});

/** The family that a library smart pointer releases, unless it has a deleter of the user's. `held` is what it is given. */
export function familyReleasedBy(type: Type, held?: Type): HeapFamily | undefined {
  if (type.kind !== "unknown" && !(type.kind === "class" && isFromLibrary(type.declaration))) return undefined;
  const name = type.name?.split("::").at(-1) ?? "";
  const family = libraryOwners.get(name);
  const [element, deleter] = type.arguments;
  if (deleter && !(deleter.kind === "class" && deleter.name === "std::default_delete")) return undefined;
  if (family !== "new") return family;
  const deleted = deleter?.kind === "class" ? deleter.arguments[0] : element;
  // A template parameter or an unseen typedef may be an array type, unless it is the type of the very object.
  if (!deleted || (deleted.kind === "unknown" && !(held && isSameType(deleted, held)))) return;
  return deleted.kind === "array" ? "new[]" : "new";
}

/** The object in `&owner`, `owner.Receive()` or `&owner.text`, with the member whose address that gives. */
export function memberAddressedBy(
  model: Model,
  address: Expression,
): { owner: Expression; member: Variable } | undefined {
  if (address.kind === "call") {
    const [overload, ...others] = overloadsOf(model, address);
    const member = overload && others.length === 0 ? memberExposedBy(model, overload.declaration) : undefined;
    return member && address.callee.kind === "member" ? { owner: address.callee.object, member } : undefined;
  }
  if (address.kind !== "unary" || address.operator !== "&") return undefined;
  const { operand } = address;
  const operator = findMember(model, model.typeOf(operand), "operator&")[0]?.declaration;
  if (operator?.kind === "function") {
    const member = memberExposedBy(model, operator);
    return member && { owner: operand, member };
  }
  const member = model.variableOf(operand);
  return member && operand.kind === "member" ? { owner: operand.object, member } : undefined;
}

/** The member whose address a method returns. */
function memberExposedBy(model: Model, method: FunctionDeclaration): Variable | undefined {
  const [first, ...others] = definitionsOf(model, method).flatMap(({ node, model: there }) =>
    descendants(node, "return").map(({ value }) => {
      const address = value && withoutCasts(value);
      const isOwnAddress = address?.kind === "unary" && address.operator === "&" && isOwnMember(address.operand);
      return isOwnAddress ? there.variableOf(address.operand) : undefined;
    }),
  );
  return isField(first) && others.every((other) => other === first) ? first : undefined;
}
