import { destinationsOf } from "../../model/access";
import { conversionMacroOf } from "../../model/atl/conversions";
import { calleeNameOf, overloadsOf, parameterTypesOf } from "../../model/calls";
import type { Model } from "../../model/model";
import { characterWidthOf, isSameType, type Type } from "../../model/types";
import type { Call, Expression } from "../../syntax/tree";

/**
 * Whether a converter object can stand where this pointer does and mean the same. That takes a plain pointer to
 * receive it: a class would need a second conversion, `...`, `auto` and templates would take the object, and
 * `T name(CW2A(text))` would declare a function.
 */
export function acceptsConverter(model: Model, pointer: Expression, isConst: boolean): boolean {
  const { parent } = pointer;
  switch (parent?.kind) {
    case "cast": {
      const type = model.typeFrom(parent.type);
      const given = model.typeOf(pointer);
      const isSameWidth =
        given.kind === "pointer" &&
        type.kind === "pointer" &&
        characterWidthOf(given.target) === characterWidthOf(type.target);
      return (parent.style === "c" || parent.style === "static_cast") && isSameWidth && isPlainPointer(type, isConst);
    }
    case "call":
      return parent.callee !== pointer && isPlainParameter(model, parent, parent.arguments.indexOf(pointer), isConst);
    case "initializer": {
      const variable = parent.parent;
      if (parent.style !== "copy" || variable?.kind !== "variable") return false;
      const written = variable.type.kind === "pointerType" ? variable.type.target : variable.type;
      return written.kind !== "autoType" && isPlainPointer(model.declaredTypeOf(variable), isConst);
    }
    case "assignment":
      return parent.right === pointer && isPlainPointer(destinationsOf(model, pointer)?.[0], isConst);
    default:
      return false;
  }
}

function isPlainParameter(model: Model, call: Call, index: number, isConst: boolean): boolean {
  // The macro may itself become a converter, and a converter cannot be made from one of its own class.
  if (conversionMacroOf(model, call)) return false;
  const name = calleeNameOf(call);
  const overloads = overloadsOf(model, call);
  const [type, ...others] = parameterTypesOf(model, overloads, index);
  if (!name || !type || !isPlainPointer(type, isConst) || !others.every((other) => other && isSameType(type, other)))
    return false;
  // An overload that lost to a pointer may win, or tie, for an object.
  return model.declarationsOf(name).every((declaration) => {
    if (declaration.kind !== "function" || declaration.templateParameters) return false;
    const parameter = declaration.parameters[index];
    const isOutOfReach = declaration.parameters.length < call.arguments.length && !declaration.isVariadic;
    return (
      isOutOfReach ||
      overloads.some((each) => each.declaration === declaration) ||
      (parameter !== undefined && isOtherWidth(model.declaredTypeOf(parameter), type))
    );
  });
}

function isOtherWidth(first: Type, second: Type): boolean {
  const widths = [first, second].map((type) => (type.kind === "pointer" ? characterWidthOf(type.target) : undefined));
  return widths.includes("narrow") && widths.includes("wide");
}

function isPlainPointer(type: Type | undefined, isConst: boolean): boolean {
  return type?.kind === "pointer" && characterWidthOf(type.target) !== undefined && (type.target.isConst || !isConst);
}
