import type { Expression, FunctionDeclaration, Node } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { calleeNameOf } from "../calls";
import { methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { asZeroTest } from "../expressions";
import { isOwnObject } from "../hierarchy/own-object";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { isParameter } from "../symbols";
import { decayed } from "../types";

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

/**
 * Whether `==` on these operands could lead back to the function around them: they are the very operands of the `==`
 * or `!=` that is being defined, or one is of a string class of the project's whose equality this function spells out.
 */
export function definesEquality(model: Model, ...operands: Expression[]): boolean {
  const around = enclosing(operands[0]!, "function");
  if (!around) return false;
  const isGiven = (operand: Expression): boolean => {
    const variable = model.variableOf(operand);
    return variable ? isParameter(variable) : isOwnObject(operand);
  };
  const ownClasses = operands.filter(isGiven).flatMap((operand) => {
    const type = decayed(model.typeOf(operand));
    const object = type.kind === "pointer" ? type.target : type;
    return object.kind === "class" && !isFromLibrary(object.declaration) ? object.declaration : [];
  });
  if (isEquality(around)) return ownClasses.length > 0 || operands.every(isGiven);
  const callsAround = (node: Node): boolean => node.kind === "call" && calleeNameOf(node)?.text === around.name.text;
  return ownClasses
    .flatMap((each) => methodsOf(each).filter(isEquality))
    .flatMap((method) => definitionsOf(model, method))
    .some(({ node }) => node.bodies.some((body) => someDescendant(body, callsAround)));
}

function isEquality({ name }: FunctionDeclaration): boolean {
  return name.text === "operator==" || name.text === "operator!=";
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
