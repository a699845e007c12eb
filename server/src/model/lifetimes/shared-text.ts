import type { Call, Expression } from "../../syntax/tree";
import { descendants } from "../../syntax/walk";
import { calleeNameOf, constructedTypeOf, overloadsOf, returnTypeOf } from "../calls";
import { definitionsOf } from "../definitions";
import { valueOf } from "../flow";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { asClass, withoutReference } from "../types";
import type { OwnedText } from "./text-owners";

/**
 * Whether the text is that of a `CString` which a getter copied from one that lives on. Such copies share one counted
 * buffer, so the pointer is as good as one to the original.
 */
export function sharesLastingText(model: Model, { owner, pointer }: OwnedText): boolean {
  const isRead =
    pointer === owner ||
    (pointer.kind === "call" && calleeNameOf(pointer)?.text === "GetString" && pointer.callee === owner.parent);
  return isRead && owner.kind === "call" && isCString(model, owner) && givesLastingText(model, owner);
}

const givesLastingText = perProject(true, (model, call: Call): boolean => {
  if (constructedTypeOf(model, call)) return call.arguments.every((each) => isLasting(model, each));
  const overloads = overloadsOf(model, call);
  if (overloads.length === 0) return false;
  const isOwn = overloads.every(({ declaration }) => !isFromLibrary(declaration));
  // The library's methods that return a reference return their own object.
  if (returnTypeOf(model, overloads).kind === "reference") return isOwn;
  const results = overloads
    .flatMap(({ declaration }) => definitionsOf(model, declaration))
    .flatMap(({ node, model: there }) => descendants(node, "return").map(({ value }) => isLasting(there, value)));
  return results.length > 0 && results.every(Boolean);
});

/** All empty strings share one static buffer. What we cannot see into, such as a row of an array, is given the benefit. */
function isLasting(model: Model, text: Expression | undefined): boolean {
  const value = text && valueOf(model, text);
  if (value?.kind === "string") return value.value === "";
  if (value?.kind === "conditional") return isLasting(model, value.whenTrue) && isLasting(model, value.whenFalse);
  if (!value || (model.typeOf(value).kind !== "unknown" && !isCString(model, value))) return false;
  if (value.kind === "call") return givesLastingText(model, value);
  if (value.kind === "member") return value.isArrow || !isAutomatic(model.variableOf(value.object));
  if (value.kind === "subscript") return !isAutomatic(model.variableOf(value.object));
  return value.kind === "name" && !isAutomatic(model.variableOf(value));
}

function isCString(model: Model, value: Expression): boolean {
  return asClass(withoutReference(model.typeOf(value)), "ATL::CStringT") !== undefined;
}
