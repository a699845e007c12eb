import type { Expression } from "../../syntax/tree";
import { accessOf, destinationsOf } from "../access";
import { overloadsOf } from "../calls";
import type { Model } from "../model";
import { isSameType, isScalar, withConst } from "../types";

/** Whether a use of an object is sure to compile if the object becomes `const`. */
export function compilesIfConst(model: Model, use: Expression): boolean {
  const { parent } = use;
  const type = model.typeOf(use);
  if (isScalar(type)) return accessOf(model, use) === "read";
  if (parent?.kind === "member" && !parent.isArrow) {
    const call = parent.parent?.kind === "call" && parent.parent.callee === parent ? parent.parent : undefined;
    if (!call) return compilesIfConst(model, parent);
    const overloads = overloadsOf(model, call);
    return overloads.length > 0 && overloads.every(({ declaration }) => declaration.isConst || declaration.isStatic);
  }
  if (parent?.kind === "expressionStatement" || (parent?.kind === "throw" && type.kind === "class")) return true;
  if (parent?.kind === "cast") return parent.type.kind === "builtinType" && parent.type.name === "void";
  // Any other operator or conversion may be a member that is not const.
  const destinations = destinationsOf(model, use) ?? [];
  const bindsAsConst = destinations.every(
    (each) => each.kind === "reference" && isSameType(each.target, withConst(type, true)),
  );
  return destinations.length > 0 && bindsAsConst;
}
