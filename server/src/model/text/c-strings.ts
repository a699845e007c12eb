import { releasers } from "../../knowledge/allocators";
import { formattingFunctions, stringReaders } from "../../knowledge/text-apis";
import type { Call, Expression, Initializer } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { calleeNameOf, constructedTypeOf, methodCallOf } from "../calls";
import { constantOf } from "../constants";
import { withCasts, withoutCasts } from "../expressions";
import type { Model } from "../model";
import { asClass, characterWidthOf, elementOf, withoutReference, type Type } from "../types";
import { bytesOfElement } from "./sizes";

/** Whether the code around a pointer reads it up to a terminator: it is taken as text, and with no length beside it. */
export function isReadAsCString(model: Model, pointer: Expression): boolean {
  const value = withCasts(pointer);
  const { parent } = value;
  switch (parent?.kind) {
    case "call":
      return isStringArgument(model, parent, value);
    case "initializer":
      return (
        parent.parent?.kind === "variable" && isStringClass(model.declaredTypeOf(parent.parent)) && standsAlone(parent)
      );
    case "assignment":
      return parent.right === value && isStringClass(model.typeOf(parent.left));
    case "return":
      return (
        destinationsOf(model, value)?.some(
          (type) => isStringClass(type) || (isText(type) && !handsOutCount(model, value)),
        ) ?? false
      );
    case "binary":
      if (parent.operator === "<<") return parent.right === value;
      return (
        ["+", "==", "!="].includes(parent.operator) &&
        isStringClass(model.typeOf(parent.left === value ? parent.right : parent.left))
      );
    default:
      return false;
  }
}

export function isStringClass(type: Type): boolean {
  return (
    asClass(
      withoutReference(type),
      "std::basic_string",
      "std::basic_string_view",
      "ATL::CStringT",
      "ATL::CComBSTR",
      "_bstr_t",
    ) !== undefined
  );
}

function isText(type: Type): boolean {
  return characterWidthOf(elementOf(type)) !== undefined;
}

function standsAlone({ arguments: values }: Call | Initializer): boolean {
  return values.length === 1;
}

function isStringArgument(model: Model, call: Call, value: Expression): boolean {
  const name = calleeNameOf(call)?.text ?? "";
  const index = call.arguments.indexOf(value);
  const constructed = constructedTypeOf(model, call);
  if (constructed) return isStringClass(constructed) && standsAlone(call);
  if (index < 0 || releasers.has(name) || model.macros(name).some(({ parameters }) => parameters)) return false;
  if (formattingFunctions.has(name)) {
    const format = call.arguments.slice(0, index).find((each) => each.kind === "string");
    return format?.value !== undefined && !format.value.includes("%.") && !format.value.includes("%p");
  }
  if (stringReaders.has(name)) return true;
  const method = methodCallOf(call);
  if (method && ["assign", "append"].includes(name) && isStringClass(model.typeOf(method.object)))
    return standsAlone(call);
  const destinations = destinationsOf(model, value);
  const takesConstText = (type: Type): boolean =>
    isStringClass(type) || (elementOf(type)?.isConst === true && bytesOfElement(elementOf(type)) !== undefined);
  if (destinations ? destinations.length === 0 || !destinations.every(takesConstText) : mayRelease(name)) return false;
  if (destinations?.every(isStringClass)) return true;
  const next = call.arguments[index + 1];
  if (next && constantOf(model, next) === -1) return true;
  return call.arguments.every((other, at) => other === value || !mayBeCount(model, other, at === index + 1));
}

/** An unseen function that only takes a pointer may also free it or take it over. */
function mayRelease(name: string): boolean {
  return ["free", "delete", "release", "attach", "reset", "assert", "verify"].some((word) =>
    name.toLowerCase().includes(word),
  );
}

function mayBeCount(model: Model, value: Expression, isNext: boolean): boolean {
  if (value.kind === "null" || value.kind === "boolean" || value.kind === "string") return false;
  if (constantOf(model, value) !== undefined) return isNext && constantOf(model, value) !== 0;
  const type = model.typeOf(value);
  // An end pointer, as in `append(text, text + n)`, is a count too.
  return withoutCasts(value).kind === "binary" || type.kind === "builtin" || (type.kind === "unknown" && isNext);
}

/** Whether the function has a parameter through which it could return a length, or is the `data` beside a `size`. */
function handsOutCount(model: Model, value: Expression): boolean {
  const owner = enclosing(value, "function", "lambda");
  if (owner?.kind === "function" && /^(get_?)?(data|bytes)$/i.test(owner.name.text)) return true;
  return (owner?.parameters ?? []).some((parameter) => {
    const type = model.declaredTypeOf(parameter);
    const target = type.kind === "pointer" || type.kind === "reference" ? type.target : undefined;
    return target?.kind === "builtin" && !target.isConst && characterWidthOf(target) === undefined;
  });
}
