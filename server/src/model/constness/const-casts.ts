import { isObserverName, writesThroughPointer } from "../../knowledge/polymorphism";
import type { Cast, Expression, FunctionDeclaration, Member, Variable } from "../../syntax/tree";
import { descendants, enclosing, textOf } from "../../syntax/walk";
import { accessOf, hiddenUsesOf, initializedTypeOf, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, overloadsOf } from "../calls";
import { classAround } from "../classes";
import { definitionsOf, type Placed } from "../definitions";
import { asMethod } from "../hierarchy/overrides";
import { isOwnObject, ownMemberNameOf } from "../hierarchy/own-object";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { isSameType, isScalar } from "../types";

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
  const call = access.parent?.kind === "member" ? access.parent.parent : undefined;
  const callees = call?.kind === "call" && depth < deepestCall ? overloadsOf(model, call) : [];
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

/** A member's address is often cast only to suit an old interface that lacks `const`. A lock is always written. */
function isWrittenThrough(model: Model, pointer: Cast): boolean {
  const { parent } = pointer;
  if (parent?.kind === "member" || (parent?.kind === "unary" && parent.operator === "*")) {
    return ["assign", "modify"].includes(accessOf(model, parent));
  }
  return parent?.kind === "call" && writesThroughPointer(libraryCalleeOf(model, parent) ?? "");
}

function isWritten(model: Model, access: Expression): boolean {
  const kind = accessOf(model, access);
  if (kind !== "lend") return isChanged(model, access, 0);
  // A method with a const twin, such as `begin` or `at`, writes nothing itself.
  const call = access.parent?.kind === "member" ? access.parent.parent : undefined;
  if (call?.kind === "call" && overloadsOf(model, call).length > 0)
    return ["assign", "modify"].includes(accessOf(model, call));
  if (access.parent?.kind === "member" && isObserverName(access.parent.name.text)) return false;
  // A function out of sight may only lack a `const`, or the cast may pick one of its overloads.
  if (access.kind === "cast" && access.parent?.kind === "call" && overloadsOf(model, access.parent).length === 0)
    return (
      constructedTypeOf(model, access.parent) !== undefined ||
      /lock|guard|swap/i.test(calleeNameOf(access.parent)?.text ?? "")
    );
  if (access.parent?.kind === "initializer" && initializedTypeOf(model, access.parent)?.kind === "unknown")
    return /lock|guard|scope/i.test(textOf(access.parent.parent!).split(/[({=]/)[0]!);
  // A scalar that goes to an unknown function is most likely copied.
  return !isScalar(model.typeOf(access)) || access.parent?.kind === "unary";
}
