import type { Call, Variable } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { isAssignedOrModified, usesOf } from "../access";
import { overloadsOf } from "../calls";
import { methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { ownMemberNameOf } from "../hierarchy/own-object";
import type { Model } from "../model";
import type { ObjectState } from "./object-states";

/**
 * Whether a destructor's call on a member only undoes what the constructor did, as `depth.pop()` after `depth.push()`:
 * the constructor has set what the callee checks, and no other method of the class works on that member.
 */
export function undoesConstructor(model: Model, { callee }: Call, checked: ObjectState): boolean {
  const field = callee.kind === "member" ? model.variableOf(ownMemberNameOf(callee.object)) : undefined;
  const inputs = [...checked.values()].flatMap((fact) => [...fact.inputs]);
  if (field?.parent?.kind !== "class" || field.access === "public" || inputs.length === 0) return false;
  const methods = methodsOf(field.parent).filter(({ role, isDeleted }) => role !== "destructor" && !isDeleted);
  const definitions = methods.flatMap((method) => definitionsOf(model, method));
  const constructors = definitions.filter(({ node }) => node.role === "constructor");
  const isUsedElsewhere = definitions.some(
    ({ node, model: there }) =>
      node.role !== "constructor" && node.bodies.some((body) => usesOf(there, field, body).length > 0),
  );
  return (
    !isUsedElsewhere &&
    constructors.length > 0 &&
    constructors.every(({ node, model: there }) =>
      node.bodies
        .flatMap((body) => descendants(body, "call"))
        .some((call) => !enclosing(call, "if") && writesAnyOf(there, call, inputs)),
    )
  );
}

function writesAnyOf(model: Model, call: Call, variables: readonly Variable[]): boolean {
  return overloadsOf(model, call)
    .flatMap(({ declaration }) => definitionsOf(model, declaration))
    .some(({ node, model: there }) =>
      node.bodies
        .flatMap((body) => variables.flatMap((variable) => usesOf(there, variable, body)))
        .some((use) => isAssignedOrModified(there, use)),
    );
}
