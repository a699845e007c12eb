import { elementMethods, iteratorMethods } from "../../knowledge/container-methods";
import type { Expression, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { containerNameOf } from "../containers/element-uses";
import { isSameExpression } from "../expressions";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";

/**
 * The array or container that a place is an element of: `rows` for `rows[i]`, `rows.back()`, `*it`, `it->second`
 * and the variable of `for (row : rows)`.
 */
export function holderOf(model: Model, place: Expression): Expression | undefined {
  switch (place.kind) {
    case "subscript":
      return place.object;
    case "call":
      return containerCalled(model, place, elementMethods);
    case "member": {
      if (place.name.text !== "second") return undefined;
      const holder = place.isArrow ? iteratedBy(model, place.object) : holderOf(model, place.object);
      return holder && containerNameOf(model.typeOf(holder))?.endsWith("map") ? holder : undefined;
    }
    case "unary":
      return place.operator === "*" ? iteratedBy(model, place.operand) : undefined;
    case "name": {
      const loop = model.variableOf(place)?.parent;
      return loop?.kind === "rangeFor" && loop.variables.length === 1 ? loop.range : undefined;
    }
    default:
      return undefined;
  }
}

/** The one container that an iterator was taken from. */
function iteratedBy(model: Model, iterator: Expression): Expression | undefined {
  if (iterator.kind === "unary" && ["++", "--"].includes(iterator.operator)) return iteratedBy(model, iterator.operand);
  const variable = iterator.kind === "name" ? model.variableOf(iterator) : undefined;
  if (!variable) return containerCalled(model, iterator, iteratorMethods);
  // `++it` hides the write before it, so every value that the variable is ever given counts.
  const [first, ...others] = valuesGivenTo(model, variable).map((it) => containerCalled(model, it, iteratorMethods));
  return first && others.every((other) => other && isSameExpression(model, first, other)) ? first : undefined;
}

function valuesGivenTo(model: Model, variable: Variable): Expression[] {
  const body = isAutomatic(variable) ? enclosing(variable, "body") : undefined;
  const assigned = (body ? usesOf(model, variable, body) : []).flatMap((use) =>
    use.parent?.kind === "assignment" && use.parent.left === use && use.parent.operator === "=" ? use.parent.right : [],
  );
  return body ? [...(variable.initializer?.arguments ?? []), ...assigned] : [];
}

function containerCalled(model: Model, call: Expression, methods: ReadonlySet<string>): Expression | undefined {
  if (call.kind !== "call" || call.callee.kind !== "member" || call.callee.isArrow) return undefined;
  const { object, name } = call.callee;
  return methods.has(name.text) && containerNameOf(model.typeOf(object)) ? object : undefined;
}
