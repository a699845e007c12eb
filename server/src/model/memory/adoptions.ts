import type { HeapFamily } from "../../knowledge/allocators";
import type { Expression, Name, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { constructedTypeOf } from "../calls";
import { withCasts } from "../expressions";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import type { Type } from "../types";
import { familyReleasedBy } from "./owners";

/** A raw pointer on its way into a library smart pointer. */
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
  if (direct) return [direct];
  const variable = variableGiven(model, value);
  const body = enclosing(value, "body");
  if (!variable || !body || !isAutomatic(variable)) return [];
  return usesOf(model, variable, body).flatMap((use) => adoptionOf(model, withCasts(use)) ?? []);
}

/** The variable that a value alone initialises or is assigned to. */
export function variableGiven(model: Model, value: Expression): Variable | undefined {
  const { parent } = value;
  if (parent?.kind === "assignment") return parent.right === value ? model.variableOf(parent.left) : undefined;
  const target = parent?.kind === "initializer" && parent.arguments.length === 1 ? parent.parent : undefined;
  if (target?.kind === "memberInitializer") return model.variableOf(target.name);
  return target?.kind === "variable" ? target : undefined;
}

function adoptionOf(model: Model, pointer: Expression): Adoption | undefined {
  const { parent } = pointer;
  const adoption = (type: Type | undefined, variable: Variable | undefined, spelling?: Name): Adoption | undefined => {
    const family = type && familyReleasedBy(type);
    // CComBSTR's constructor copies the string.
    const copies = family === "bstr" && !(parent?.kind === "call" && parent.callee.kind === "member");
    return family && !copies ? { pointer, type, family, variable, spelling } : undefined;
  };
  if (parent?.kind === "initializer") {
    const variable = variableGiven(model, pointer);
    return adoption(variable && model.declaredTypeOf(variable), variable);
  }
  if (parent?.kind === "braces" && parent.type?.kind === "namedType" && parent.elements.length === 1) {
    return adoption(model.typeFrom(parent.type), variableGiven(model, parent), parent.type.name);
  }
  if (parent?.kind !== "call" || parent.arguments.length !== 1 || parent.arguments[0] !== pointer) return undefined;
  const { callee } = parent;
  if (callee.kind === "name" && callee.parts.at(-1)!.templateArguments) {
    return adoption(constructedTypeOf(model, parent), variableGiven(model, parent), callee);
  }
  if (callee.kind !== "member" || callee.isArrow || !["reset", "Attach"].includes(callee.name.text)) return undefined;
  return adoption(model.typeOf(callee.object), model.variableOf(callee.object));
}
