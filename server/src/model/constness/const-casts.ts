import type { Cast, Expression, Member, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { hiddenUsesOf, usesOf } from "../access";
import { overloadsOf } from "../calls";
import { classAround } from "../classes";
import { isOwnObject, ownMemberNameOf } from "../hierarchy/own-object";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { isSameType } from "../types";
import { fieldWrittenBy, isWritten, isWrittenThrough } from "./proven-writes";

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
  return fieldWrittenBy({ node: call, model, callee: only.declaration });
}
