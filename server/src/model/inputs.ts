import { countingMacros, pureFunctions } from "../knowledge/pure-functions";
import type { Call, Expression, FunctionDeclaration, Name, Node, Variable } from "../syntax/tree";
import { someDescendant } from "../syntax/walk";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, overloadsOf } from "./calls";
import { constantOf } from "./constants";
import { definitionsOf } from "./definitions";
import { objectTypeOf } from "./expression-types";
import { isFromLibrary } from "./library";
import { findMember } from "./lookup";
import { expansionOf } from "./macros";
import { perModel, perProject } from "./memo";
import type { Model } from "./model";
import { isAutomatic } from "./symbols";
import { isScalar } from "./types";

/** What decides the value of an expression that has no effects. */
export interface Inputs {
  /** The variables that it reads, also inside the functions that it calls. */
  variables: Set<Variable>;
  /** False if it calls what only looks harmless, such as a `const` method whose code cannot be seen. */
  isProven: boolean;
}

/** Undefined if evaluating the expression twice is not the same as evaluating it once. */
export const inputsOf = perModel(undefined, (model, expression: Expression): Inputs | undefined =>
  gather(model, expression, false),
);

const inputsOfFunction = perProject(undefined, (model, definition: FunctionDeclaration): Inputs | undefined => {
  const inputs: Inputs = { variables: new Set(), isProven: true };
  return definition.bodies.every((body) => merge(inputs, gather(model, body, true))) ? inputs : undefined;
});

function gather(model: Model, root: Node, isFunctionBody: boolean): Inputs | undefined {
  const inputs: Inputs = { variables: new Set(), isProven: true };
  const isOwnLocal = (target: Expression): boolean => {
    const variable = isFunctionBody && target.kind === "name" ? model.variableOf(target) : undefined;
    return isAutomatic(variable) && model.declaredTypeOf(variable!).kind !== "reference";
  };
  const hasEffect = someDescendant(root, (node) => {
    switch (node.kind) {
      case "name": {
        const variable = model.variableOf(node);
        if (!variable) return !addMacro(model, node, inputs);
        if (!(isFunctionBody && isAutomatic(variable))) inputs.variables.add(variable);
        return variable.type.isVolatile;
      }
      case "call":
        return !addCall(model, node, inputs);
      case "assignment":
        return !isOwnLocal(node.left);
      case "unary":
        return (node.operator === "++" || node.operator === "--") && !isOwnLocal(node.operand);
      case "binary":
        return (node.operator === "<<" || node.operator === ">>") && !isScalar(model.typeOf(node.left));
      case "otherExpression":
        return node.isEvaluated;
      default:
        return ["new", "delete", "throw", "lambda", "macroUse", "opaque"].includes(node.kind);
    }
  });
  return hasEffect ? undefined : inputs;
}

function addMacro(model: Model, name: Name, inputs: Inputs): boolean {
  const definitions = model.macros(name.text);
  if (definitions.length === 0 || constantOf(model, name) !== undefined) return !countingMacros.has(name.text);
  return definitions.every((definition) => {
    const value = definition.parameters ? undefined : expansionOf(definition);
    // Its names mean what they do at the use, which the expansion does not know.
    if (value?.kind !== "string") inputs.isProven = false;
    return value !== undefined && inputsOf(model, value) !== undefined;
  });
}

function addCall(model: Model, call: Call, inputs: Inputs): boolean {
  const constructed = constructedTypeOf(model, call);
  if (constructed) {
    if (!isScalar(constructed) && !(constructed.kind === "class" && isFromLibrary(constructed.declaration)))
      inputs.isProven = false;
    return true;
  }
  const platformName = libraryCalleeOf(model, call);
  if (platformName) return pureFunctions.has(platformName);
  const overloads = overloadsOf(model, call);
  return (
    overloads.length > 0 &&
    overloads.every(({ declaration }) => {
      if (isFromLibrary(declaration)) return declaration.isConst || hasConstTwin(model, call);
      const definitions = definitionsOf(model, declaration);
      if (definitions.length === 0 || declaration.isVirtual) inputs.isProven = false;
      if (definitions.length === 0) return declaration.isConst;
      return definitions.every((each) => merge(inputs, inputsOfFunction(each.model, each.node)));
    })
  );
}

function hasConstTwin(model: Model, call: Call): boolean {
  if (call.callee.kind !== "member") return false;
  return findMember(model, objectTypeOf(model, call.callee), calleeNameOf(call)!.text).some(
    ({ declaration }) => declaration.kind === "function" && declaration.isConst,
  );
}

function merge(inputs: Inputs, more: Inputs | undefined): boolean {
  if (!more) return false;
  for (const variable of more.variables) inputs.variables.add(variable);
  inputs.isProven &&= more.isProven;
  return true;
}
