import { convertingBuildsOf } from "../../knowledge/atl-conversions";
import { copiesText, keepsArgument, owningStrings, textViews } from "../../knowledge/text-pointers";
import type { Expression } from "../../syntax/tree";
import { converterOfType } from "../atl/conversions";
import { constructorsFor } from "../calls";
import { fieldsOf, methodsOf } from "../classes";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { typeOfVariable } from "../type-resolution";
import { withoutReference, type ClassType, type Type } from "../types";
import { parameterFateOf } from "./pointer-journey";

/** Whether an object that is given a pointer to text keeps the pointer itself. If not, it copies or only reads. */
export type Holding = "yes" | "maybe" | "no";

/** How an object of a type treats the pointer at `index` among the values that it is made from. */
export function holdingOf(model: Model, written: Type, values: readonly Expression[], index: number): Holding {
  const type = withoutReference(written);
  if (type.kind === "array") return holdingOf(model, type.target, [values[index]!], 0);
  if (type.kind !== "class" || converterOfType(type) || isFromLibrary(type.declaration)) return holdingByType(type);
  if (!type.isDefined) return "maybe";
  const fields = fieldsOf(type.declaration).map((field) => typeOfVariable(model, field, type.bindings));
  if (!methodsOf(type.declaration).some((method) => method.role === "constructor")) {
    const field = type.declaration.bases.length === 0 ? fields[index] : undefined;
    return field ? holdingByType(field) : "maybe";
  }
  const fates = constructorsFor(model, type, values).map((each) => parameterFateOf(model, each, index));
  if (fates.length > 0 && fates.every((fate) => fate))
    return fates.some((fate) => fate!.isKept !== "no") ? "maybe" : "no";
  return fields.some(isTextPointer) ? "maybe" : "no";
}

/** The same, as far as the type alone tells. */
export function holdingByType(written: Type): Holding {
  const type = withoutReference(written);
  switch (type.kind) {
    case "pointer":
      return "yes";
    case "array":
      return holdingByType(type.target);
    case "builtin":
      return ["size_t", "ptrdiff_t", "long", "unsigned long"].includes(type.name) ? "maybe" : "no";
    case "unknown":
      return copiesText(type.name ?? "") ? "no" : "maybe";
    case "class":
      return holdingOfClass(type);
    default:
      return "no";
  }
}

/** A pointer to characters or bytes. */
export function isTextPointer(type: Type): boolean {
  return type.kind === "pointer" && type.target.kind === "builtin" && /char/i.test(type.target.name);
}

function holdingOfClass(type: ClassType): Holding {
  const converter = converterOfType(type);
  if (converter) return !converter.isConst ? "no" : convertingBuildsOf(converter).length === 0 ? "yes" : "maybe";
  if (owningStrings.has(type.name)) return "no";
  if (textViews.has(type.name)) return "yes";
  if (!isFromLibrary(type.declaration) || keepsArgument(type.declaration.name?.text ?? "")) return "maybe";
  const elements = type.arguments
    .filter((each) => each.kind !== "builtin" && (each.kind !== "pointer" || isTextPointer(each)))
    .map(holdingByType);
  if (elements.every((each) => each === "no")) return "no";
  return elements.every((each) => each === "yes") ? "yes" : "maybe";
}
