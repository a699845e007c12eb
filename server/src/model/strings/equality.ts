import type { Expression } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { asZeroTest } from "../expressions";
import { isOwnObject } from "../hierarchy/own-object";
import type { Model } from "../model";
import { isParameter } from "../symbols";

/** The largest expression around a number that asks only whether it is zero. Undefined if its value counts. */
export function zeroTestAround(
  model: Model,
  number: Expression,
): { test: Expression; holdsForZero: boolean } | undefined {
  let test = number;
  while (
    (test.parent?.kind === "unary" || test.parent?.kind === "binary") &&
    asZeroTest(model, test.parent).operand === number
  )
    test = test.parent;
  if (test === number && !isUsedAsBool(model, number)) return undefined;
  return { test, holdsForZero: asZeroTest(model, test).holdsForZero };
}

/** Whether these are the very operands of the `==` or `!=` that is being defined, which would then call itself. */
export function definesEquality(model: Model, ...operands: Expression[]): boolean {
  if (!/^operator[=!]=$/.test(enclosing(operands[0]!, "function")?.name.text ?? "")) return false;
  return operands.every((operand) => {
    const variable = model.variableOf(operand);
    return variable ? isParameter(variable) : isOwnObject(operand);
  });
}

function isUsedAsBool(model: Model, expression: Expression): boolean {
  const { parent } = expression;
  switch (parent?.kind) {
    case "if":
    case "while":
    case "doWhile":
    case "for":
    case "conditional":
      return parent.condition === expression;
    case "binary":
      return parent.operator === "&&" || parent.operator === "||";
    default: {
      const destinations = parent?.kind === "cast" ? [model.typeOf(parent)] : (destinationsOf(model, expression) ?? []);
      const isPlain = parent?.kind !== "assignment" || parent.operator === "=";
      return (
        isPlain &&
        destinations.length > 0 &&
        destinations.every((type) => type.kind === "builtin" && type.name === "bool")
      );
    }
  }
}
