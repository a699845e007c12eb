import { releasers, type HeapFamily } from "../../knowledge/allocators";
import type { Call, Expression, Initializer, Name, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { initializedTypeOf, usesOf } from "../access";
import { constructedTypeOf, constructorsFor, overloadsOf } from "../calls";
import { withCasts } from "../expressions";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { asClass, elementOf, type Type } from "../types";
import { familyAdoptedBy, familyReleasedBy } from "./owners";

/** A raw pointer on its way into a smart pointer, of the library's or of the project's own. */
export interface Adoption {
  pointer: Expression;
  /** The smart pointer's type, and what its destructor releases. */
  type: Type;
  family: HeapFamily;
  /** The variable that ends up as the owner. */
  variable: Variable | undefined;
  /** The type's name in a temporary such as `unique_ptr<T>(p)`. */
  spelling?: Name;
}

/** The smart pointers that take over what an expression allocates, at once or through a local. */
export function adoptionsOf(model: Model, allocation: Expression): Adoption[] {
  const value = withCasts(allocation);
  const direct = adoptionOf(model, value);
  const variable = direct ? undefined : variableGiven(model, value);
  return variable ? adoptionsFrom(model, variable) : direct ? [direct] : [];
}

/** The smart pointers that take over what a local holds. */
export function adoptionsFrom(model: Model, variable: Variable): Adoption[] {
  const body = isAutomatic(variable) ? enclosing(variable, "body") : undefined;
  return body ? usesOf(model, variable, body).flatMap((use) => adoptionOf(model, withCasts(use)) ?? []) : [];
}

/** The variable that a value alone initialises or is assigned to. */
export function variableGiven(model: Model, value: Expression): Variable | undefined {
  const { parent } = value;
  if (parent?.kind === "assignment") return parent.right === value ? model.variableOf(parent.left) : undefined;
  return parent?.kind === "initializer" && parent.arguments.length === 1 ? variableSetBy(model, parent) : undefined;
}

function variableSetBy(model: Model, { parent }: Initializer): Variable | undefined {
  if (parent?.kind === "memberInitializer") return model.variableOf(parent.name);
  return parent?.kind === "variable" ? parent : undefined;
}

function adoptionOf(model: Model, pointer: Expression): Adoption | undefined {
  const handover = handoverOf(model, pointer);
  if (handover?.values[0] !== pointer) return undefined;
  const family = familyTakenIn(model, handover);
  return family && { pointer, family, type: handover.type, variable: handover.variable, spelling: handover.spelling };
}

/** The construction of an object, or a call of its `reset` or `Attach`. */
interface Handover extends Pick<Adoption, "type" | "variable" | "spelling"> {
  values: readonly Expression[];
  call?: Call;
}

function handoverOf(model: Model, { parent }: Expression): Handover | undefined {
  if (parent?.kind === "initializer") {
    return { type: initializedTypeOf(model, parent), variable: variableSetBy(model, parent), values: parent.arguments };
  }
  if (parent?.kind === "braces" && parent.type?.kind === "namedType") {
    const { type, elements } = parent;
    return {
      type: model.typeFrom(type),
      variable: variableGiven(model, parent),
      spelling: type.name,
      values: elements,
    };
  }
  if (parent?.kind !== "call") return undefined;
  const { callee, arguments: values } = parent;
  if (callee.kind === "name") {
    const type = constructedTypeOf(model, parent);
    return type && { type, variable: variableGiven(model, parent), spelling: callee, values };
  }
  if (callee.kind !== "member" || callee.isArrow || !/^(reset|attach)$/i.test(callee.name.text)) return undefined;
  return { type: model.typeOf(callee.object), variable: model.variableOf(callee.object), values, call: parent };
}

function familyTakenIn(model: Model, { type, values, call }: Handover): HeapFamily | undefined {
  const [pointer, deleter] = values;
  if (deleter) {
    const name = deleter.kind === "unary" && deleter.operator === "&" ? deleter.operand : deleter;
    if (name.kind !== "name" || !asClass(type, "std::unique_ptr", "std::shared_ptr")) return undefined;
    const isPlatforms = model.macros(name.text).length === 0 && model.declarationsOf(name).every(isFromLibrary);
    return isPlatforms ? releasers.get(name.text)?.family : undefined;
  }
  if (type.kind === "class" && !isFromLibrary(type.declaration)) {
    const [taker, ...others] = call ? overloadsOf(model, call) : constructorsFor(model, type, values);
    return taker && others.length === 0 ? familyAdoptedBy(model, taker.declaration) : undefined;
  }
  const family = familyReleasedBy(type, elementOf(model.typeOf(pointer!)));
  // The constructors of the BSTR classes copy the string.
  return family === "bstr" && !call ? undefined : family;
}
