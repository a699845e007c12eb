import type { Expression, Node, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { accessOf, hiddenUsesOf, usesOf } from "../access";
import { isSameExpression } from "../expressions";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { asClass } from "../types";
import { mapOperationOf, type MapOperation } from "./operations";
import { keySourceOf, spellSameMap } from "./same-key";

/**
 * Where an operation's key was taken out of its own map, if it was: the variable of a loop over the map, or the
 * one place that sets the iterator of `it->first`. Code that reads such a key relies on the element being there.
 */
export function elementGivingKey(model: Model, operation: MapOperation): Node | undefined {
  const key = operation.key && keySourceOf(model, operation);
  if (key?.kind === "name") return asLoopVariable(model, operation, model.variableOf(key), true);
  if (key?.kind !== "member" || key.name.text !== "first") return undefined;
  const { object } = key;
  const iterator = key.isArrow
    ? object
    : object.kind === "unary" && object.operator === "*"
      ? object.operand
      : undefined;
  if (!iterator) return asLoopVariable(model, operation, model.variableOf(object), false);
  const start = startOfIterator(model, iterator);
  const search = mapOperationOf(model, start);
  return search && positioningMethods.has(search.method) && spellSameMap(model, search, operation) ? start : undefined;
}

const positioningMethods = new Set("begin cbegin rbegin find lower_bound upper_bound".split(" "));

function asLoopVariable(
  model: Model,
  { object, isIndirect }: MapOperation,
  variable: Variable | undefined,
  isBinding: boolean,
): Variable | undefined {
  const loop = variable?.parent;
  if (loop?.kind !== "rangeFor" || loop.variables[0] !== variable || variable!.isBinding !== isBinding)
    return undefined;
  // A copy of the element in a type of the user's choice may have a key that can be changed.
  if (!isBinding && !["autoType", "referenceType"].includes(variable!.type.kind)) return undefined;
  const { range } = loop;
  const walked = !isIndirect ? range : range.kind === "unary" && range.operator === "*" ? range.operand : undefined;
  return walked && isSameExpression(model, walked, object) ? variable : undefined;
}

/** The only value that a local iterator is given, if it is otherwise only read and stepped. */
function startOfIterator(model: Model, iterator: Expression): Expression | undefined {
  const variable = iterator.kind === "name" ? model.variableOf(iterator) : undefined;
  const body = variable && isAutomatic(variable) && !isParameter(variable) ? enclosing(variable, "body") : undefined;
  if (!variable || !body || !asClass(model.declaredTypeOf(variable), "std::_iterator")) return undefined;
  const values: (Expression | undefined)[] = [...(variable.initializer?.arguments ?? [])];
  for (const use of usesOf(model, variable, body)) {
    const { parent } = use;
    const isUsedInPlace = parent?.kind === "member" || (parent?.kind === "unary" && parent.operator !== "&");
    if (parent?.kind === "assignment" && parent.left === use) values.push(parent.right);
    else if (!isUsedInPlace && accessOf(model, use) !== "read") return undefined;
  }
  return values.length === 1 && hiddenUsesOf(model, variable, body).length === 0 ? values[0] : undefined;
}
