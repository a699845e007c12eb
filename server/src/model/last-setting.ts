import { dataMethods } from "../knowledge/text-apis";
import type { Expression, Node, Variable } from "../syntax/tree";
import { accessOf, destinationsOf } from "./access";
import { methodCallOf } from "./calls";
import { isSameExpression } from "./expressions";
import { provenBefore, stepOf, walkStep } from "./flow";
import type { Step } from "./flow-graph";
import type { Model } from "./model";
import { isDeclaringName } from "./symbols";

/** The expressions that a step evaluates and that name a place. */
export function mentionsIn(model: Model, step: Step, place: Expression): Expression[] {
  const mentions: Expression[] = [];
  walkStep(step, (node) => {
    if (node.kind !== "name" && node.kind !== "member" && node.kind !== place.kind) return;
    const isPart =
      node.kind === "name" && (isDeclaringName(node) || (node.parent?.kind === "member" && node.parent.name === node));
    if (!isPart && isSameExpression(model, node as Expression, place)) mentions.push(node as Expression);
  });
  return mentions;
}

/** What last gave a pointer, a number or a container its value or its size. */
export interface Setting {
  /** The declaration, the assignment, or the call of `resize` or its kin. */
  node: Node;
  values: readonly Expression[];
  /** It is a constructor's or a method's argument list, and not `= value`. */
  isCall: boolean;
}

const sizingMethods = new Set(["resize", "assign", "reset", "Allocate", "SetSize", "SetCount", "Attach"]);

/** The one setting of a place that every path to a node passes last. It works for members and `*out` too. */
export function settingBefore(model: Model, place: Expression, at: Node): Setting | undefined {
  const start = stepOf(model, at);
  const variable = place.kind === "name" ? model.variableOf(place) : undefined;
  const found: Setting[] = [];
  const judge = (step: Step): "yes" | "no" | undefined => {
    if (variable && step.node === variable && step.kind !== "true" && step.kind !== "false") {
      found.push(settingByDeclaration(variable));
      return "yes";
    }
    for (const mention of mentionsIn(model, step, place)) {
      const setting = settingBy(mention);
      if (setting) found.push(setting);
      if (setting) return "yes";
      if (mayResize(model, mention)) return "no";
    }
    return undefined;
  };
  return start && provenBefore(start, judge)?.length === 1 ? found[0] : undefined;
}

function settingByDeclaration(variable: Variable): Setting {
  const { initializer } = variable;
  return { node: variable, values: initializer?.arguments ?? [], isCall: initializer?.style === "parentheses" };
}

function settingBy(mention: Expression): Setting | undefined {
  const { parent } = mention;
  if (parent?.kind === "assignment" && parent.left === mention && parent.operator === "=") {
    return { node: parent, values: [parent.right], isCall: false };
  }
  const method = methodCallOf(parent?.parent);
  if (method?.object !== mention || !sizingMethods.has(method.name)) return undefined;
  return { node: method.call, values: method.call.arguments, isCall: true };
}

/** Handing out or writing the elements leaves the pointer and the size alone. */
function mayResize(model: Model, mention: Expression): boolean {
  const { parent } = mention;
  if (parent?.kind === "subscript") return false;
  const method = methodCallOf(parent?.parent);
  if (method?.object === mention && (dataMethods.has(method.name) || ["begin", "end", "front"].includes(method.name)))
    return false;
  return accessOf(model, mention) !== "read" && !isPassedByValue(model, mention);
}

/** A function or constructor that we cannot see hardly ever takes a pointer or a number by reference. */
export function isPassedByValue(model: Model, argument: Expression): boolean {
  if (argument.parent?.kind !== "call" && argument.parent?.kind !== "initializer") return false;
  return destinationsOf(model, argument) === undefined && model.typeOf(argument).kind !== "class";
}
