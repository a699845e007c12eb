import type { HeapFamily } from "../../knowledge/allocators";
import type { Expression } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { overloadsOf } from "../calls";
import { methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { isNullConstant, withCasts, withoutCasts } from "../expressions";
import { valueOf } from "../flow";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";

/**
 * Whether the local struct in `record.name` got its members without their being named: from a list of values, or
 * from a library's function. What the project stores in that member elsewhere then says nothing about this one.
 */
export function isFilledAsWhole(model: Model, place: Expression, family: HeapFamily): boolean {
  if (place.kind !== "member" || place.object.kind !== "name") return false;
  const object = model.variableOf(place.object);
  const owner = model.variableOf(place)?.parent;
  const body = enclosing(place, "body");
  if (!object || !isAutomatic(object) || !body || owner?.kind !== "class") return false;
  if (methodsOf(owner).some(({ role }) => role === "constructor")) return false;
  const { style, arguments: values = [] } = object.initializer ?? {};
  const listed = style === "braces" ? values : values.flatMap((each) => (each.kind === "braces" ? each.elements : []));
  if (!place.isArrow && !listed.every(isNullConstant)) return true;
  if (family === "new" || family === "new[]") return false; // A library of plain structs hands out nothing to `delete`.
  if (isUnseenCall(model, withoutCasts(valueOf(model, place.object)))) return true;
  return usesOf(model, object, body).some(({ parent, end }) => {
    const call = parent?.kind === "unary" && parent.operator === "&" ? withCasts(parent).parent : undefined;
    return end <= place.start && call?.kind === "call" && isUnseenCall(model, call);
  });
}

/** These give or leave memory with no pointer in it. */
const blankingFunctions = new Set("malloc calloc memset bzero ZeroMemory RtlZeroMemory SecureZeroMemory".split(" "));

function isUnseenCall(model: Model, call: Expression): boolean {
  if (call.kind !== "call" || call.callee.kind !== "name" || blankingFunctions.has(call.callee.text)) return false;
  return overloadsOf(model, call).every(({ declaration }) => definitionsOf(model, declaration).length === 0);
}
