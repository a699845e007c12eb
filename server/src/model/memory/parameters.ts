import type { Expression, Variable } from "../../syntax/tree";
import { overloadsOf } from "../calls";
import { definitionsOf, type Placed } from "../definitions";
import type { Model } from "../model";

/** The parameter that takes an argument in each definition. Undefined if the call may reach code that is not seen. */
export function parametersTaking(model: Model, argument: Expression): Placed<Variable>[] | undefined {
  const call = argument.parent;
  if (call?.kind !== "call") return undefined;
  const parameters: Placed<Variable>[] = [];
  for (const { declaration } of overloadsOf(model, call)) {
    const definitions = declaration.isVirtual || declaration.isOverride ? [] : definitionsOf(model, declaration);
    if (definitions.length === 0) return undefined;
    for (const { node, model: there } of definitions) {
      const parameter = node.parameters[call.arguments.indexOf(argument)];
      if (!parameter) return undefined;
      parameters.push({ node: parameter, model: there });
    }
  }
  return parameters.length > 0 ? parameters : undefined;
}
