import { isMutatorName } from "../../knowledge/effects";
import { writesThroughPointer } from "../../knowledge/polymorphism";
import type { Body, Call, Cast, Expression, FunctionDeclaration, Member, Variable } from "../../syntax/tree";
import { descendants, enclosing, textOf } from "../../syntax/walk";
import { accessOf, hiddenUsesOf, initializedTypeOf, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, constructorsFor, libraryCalleeOf, overloadsOf } from "../calls";
import { classAround } from "../classes";
import { definitionsOf, type Placed } from "../definitions";
import { asMethod } from "../hierarchy/overrides";
import { isOwnObject, ownMemberNameOf } from "../hierarchy/own-object";
import { findMember } from "../lookup";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { isSameType, isScalar, withoutReference } from "../types";

/** A cast by which a `const` method gets at its own members. */
export interface ConstEscape {
  cast: Cast;
  /** The local that keeps the result, as in `auto* self = const_cast<Cache*>(this)`. */
  alias: Variable | undefined;
  /** Each member that is reached through the cast: `cast->m`, `self->m`, or the cast itself for `const_cast<T&>(m)`. */
  accesses: { node: Member | Cast; field: Variable; isWritten: boolean }[];
  /** The result is also used in some other way, such as to call a method. */
  hasOtherUses: boolean;
}

export function constEscapeAt(model: Model, cast: Cast): ConstEscape | undefined {
  const { operand, parent } = cast;
  if (!enclosing(cast, "function")?.isConst) return undefined;
  const type = model.typeFrom(cast.type);
  if ((type.kind !== "pointer" && type.kind !== "reference") || type.target.isConst) return undefined;
  if (type.kind === "pointer" && operand.kind === "unary" && operand.operator === "&") {
    const field = model.variableOf(ownMemberNameOf(operand.operand));
    if (!field || !isField(field) || !isSameType(model.declaredTypeOf(field), type.target)) return undefined;
    const accesses = [{ node: cast, field, isWritten: isWrittenThrough(model, cast) }];
    return { cast, alias: undefined, accesses, hasOtherUses: false };
  }
  if (!isOwnObject(operand)) {
    const field = type.kind === "reference" ? model.variableOf(ownMemberNameOf(operand)) : undefined;
    if (!field || !isField(field) || !isSameType(model.declaredTypeOf(field), type.target)) return undefined;
    const accesses = [{ node: cast, field, isWritten: isWritten(model, cast) }];
    return { cast, alias: undefined, accesses, hasOtherUses: false };
  }
  const own = classAround(model, cast);
  if (type.target.kind !== "class" || type.target.declaration !== own?.declaration) return undefined;
  const body = enclosing(cast, "body");
  const holder = parent?.kind === "initializer" ? parent.parent : undefined;
  const alias = holder?.kind === "variable" && isAutomatic(holder) && body ? holder : undefined;
  if (alias && !("target" in model.declaredTypeOf(alias))) return undefined;
  const uses: Expression[] = alias ? usesOf(model, alias, body!) : [cast];
  const accesses = uses.flatMap((use) => {
    const object = use.parent?.kind === "unary" && use.parent.operator === "*" ? use.parent : use;
    const node = object.parent?.kind === "member" ? object.parent : undefined;
    const field = model.variableOf(node);
    return node && field && isField(field) ? { node, field, isWritten: isWritten(model, node) } : [];
  });
  const hasOtherUses =
    accesses.length < uses.length || (alias !== undefined && hiddenUsesOf(model, alias, body!).length > 0);
  return { cast, alias, accesses, hasOtherUses };
}

/** The member that a call through the cast writes, as `const_cast<Cache*>(this)->refill()` does. */
export function memberWrittenByCall(model: Model, { cast }: ConstEscape): Variable | undefined {
  const call = cast.parent?.kind === "member" ? cast.parent.parent : undefined;
  if (!isOwnObject(cast.operand) || call?.kind !== "call" || call.callee !== cast.parent) return undefined;
  const [only, ...others] = overloadsOf(model, call);
  const isTwin = only?.declaration.name.text === enclosing(cast, "function")!.name.text;
  if (only?.declaration.name.text.startsWith("Serialize")) return undefined; // MFC's goes both ways, and this way it only reads.
  if (!only || others.length > 0 || isTwin || only.declaration.isConst) return undefined;
  return fieldWrittenBy(model, only.declaration, 0);
}

/** Past this many calls, a method that is not `const` is taken at its word. */
const deepestCall = 2;

function fieldWrittenBy(model: Model, method: FunctionDeclaration, depth: number): Variable | undefined {
  for (const { node, model: there } of definitionsOf(model, method)) {
    for (const name of node.bodies.flatMap((body) => descendants(body, "name"))) {
      const access = name.parent?.kind === "member" && name.parent.name === name ? name.parent : name;
      const field = there.variableOf(ownMemberNameOf(access));
      if (!field || !isField(field) || field.isMutable || enclosing(name, "function") !== node) continue;
      if (isChanged(there, access, depth)) return field;
    }
  }
  return undefined;
}

/** Many a getter only lacks its `const`, so a method of the project counts by what its body does. */
function isChanged(model: Model, access: Expression, depth: number): boolean {
  if (!["assign", "modify"].includes(accessOf(model, access))) return false;
  const { parent } = access;
  if (parent?.kind === "rangeFor")
    return parent.variables.some((each) => isWrittenIn(model, each, enclosing(parent, "body")!, depth));
  const call = methodCallOn(model, access);
  const callees = call && depth < deepestCall ? overloadsOf(model, call) : [];
  const mayWrite = (declaration: FunctionDeclaration): boolean => {
    const definitions = definitionsOf(model, declaration);
    const callsOwn = ({ node, model: there }: Placed<FunctionDeclaration>): boolean =>
      descendants(node, "call").some(
        (each) =>
          ownMemberNameOf(each.callee) &&
          overloadsOf(there, each).some((it) => asMethod(it.declaration) && !it.declaration.isConst),
      );
    return (
      definitions.length === 0 ||
      definitions.some(callsOwn) ||
      fieldWrittenBy(model, declaration, depth + 1) !== undefined
    );
  };
  return callees.length === 0 || callees.some(({ declaration }) => mayWrite(declaration));
}

/** The call of a method on an object or on a part of it, as in `items[i].name.clear()`. */
function methodCallOn(model: Model, object: Expression): Call | undefined {
  const { parent } = object;
  if (parent?.kind === "subscript" && parent.object === object)
    return findMember(model, model.typeOf(object), "mapped_type").length > 0 ? undefined : methodCallOn(model, parent);
  if (parent?.kind !== "member") return undefined;
  return parent.parent?.kind === "call" && parent.parent.callee === parent
    ? parent.parent
    : methodCallOn(model, parent);
}

/** Whether a body writes what a reference stands for, or keeps the reference. */
function isWrittenIn(model: Model, reference: Variable, body: Body, depth: number): boolean {
  const isCopied = ({ parent }: Expression): boolean => {
    const made = parent?.kind === "initializer" ? initializedTypeOf(model, parent) : undefined;
    const given = withoutReference(model.declaredTypeOf(reference));
    return made?.kind === "class" && given.kind === "class" && made.declaration === given.declaration;
  };
  return usesOf(model, reference, body).some(
    (use) => !isCopied(use) && (accessOf(model, use) === "alias" || isWritten(model, use, depth + 1)),
  );
}

/** Whether a function writes what it is lent. Undefined if its code is out of sight. */
function isWrittenAsArgument(model: Model, call: Call, argument: Expression, depth: number): boolean | undefined {
  const constructed = constructedTypeOf(model, call);
  const callees = constructed ? constructorsFor(model, constructed, call.arguments) : overloadsOf(model, call);
  const definitions =
    depth < deepestCall ? callees.flatMap(({ declaration }) => definitionsOf(model, declaration)) : [];
  if (definitions.every(({ node }) => node.bodies.length === 0)) return undefined;
  return definitions.some(({ node, model: there }) => {
    const parameter = node.parameters[call.arguments.indexOf(argument)];
    return !parameter || node.bodies.some((body) => isWrittenIn(there, parameter, body, depth));
  });
}

/** A member's address is often cast only to suit an old interface that lacks `const`. A lock is always written. */
function isWrittenThrough(model: Model, pointer: Cast): boolean {
  const { parent } = pointer;
  if (parent?.kind === "member" || (parent?.kind === "unary" && parent.operator === "*")) {
    return ["assign", "modify"].includes(accessOf(model, parent));
  }
  return parent?.kind === "call" && writesThroughPointer(libraryCalleeOf(model, parent) ?? "");
}

function isWritten(model: Model, access: Expression, depth = 0): boolean {
  const kind = accessOf(model, access);
  if (kind !== "lend") return isChanged(model, access, depth);
  // A method with a const twin, such as `begin` or `at`, writes nothing itself.
  const call = methodCallOn(model, access);
  if (call && overloadsOf(model, call).length > 0) return ["assign", "modify"].includes(accessOf(model, call));
  if (call)
    return isMutatorName(calleeNameOf(call)?.text ?? "") || ["assign", "modify"].includes(accessOf(model, call));
  const { parent } = access;
  if (parent?.kind === "call") {
    const isSeenWritten = isWrittenAsArgument(model, parent, access, depth);
    if (isSeenWritten !== undefined) return isSeenWritten;
    // A function out of sight may only lack a `const`, or the cast may pick one of its overloads.
    if (overloadsOf(model, parent).length === 0)
      return (
        (access.kind === "cast" && constructedTypeOf(model, parent) !== undefined) ||
        /lock|guard|swap/i.test(calleeNameOf(parent)?.text ?? "")
      );
  }
  if (parent?.kind === "initializer" && initializedTypeOf(model, parent).kind === "unknown")
    return /lock|guard|scope/i.test(textOf(parent.parent!).split(/[({=]/)[0]!);
  // A scalar that goes to an unknown function is most likely copied.
  return !isScalar(model.typeOf(access)) || access.parent?.kind === "unary";
}
