import type { Call, Expression, FunctionDeclaration, Node } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { comparisons, constantOf } from "../constants";
import type { Placed } from "../definitions";
import { writesReaching } from "../flow";
import type { Model } from "../model";
import { endsInJump, premisesOf } from "../premises";

/** A call, with the declaration of its callee that holds the default arguments. */
export interface Invocation extends Placed<Call> {
  callee: FunctionDeclaration;
}

/** Whether a call's constant arguments keep it from a node of its callee, as `find(key, false)` from `if (create)`. */
export function isRuledOutBy(invocation: Invocation, model: Model, node: Node): boolean {
  const parameters = enclosing(node, "function")?.parameters ?? [];
  const valueAt = (expression: Expression): number | undefined => {
    if (expression.kind === "unary" && expression.operator === "!") {
      const operand = valueAt(expression.operand);
      return operand === undefined ? undefined : Number(operand === 0);
    }
    if (expression.kind === "binary")
      return combine(expression.operator, valueAt(expression.left), valueAt(expression.right));
    const index = expression.kind === "name" ? parameters.indexOf(model.variableOf(expression)!) : -1;
    if (index < 0) return constantOf(model, expression);
    if (writesReaching(model, parameters[index]!, expression)?.some(({ access }) => access !== "declare"))
      return undefined;
    const given = invocation.node.arguments[index] ?? invocation.callee.parameters[index]?.initializer?.arguments[0];
    return given && constantOf(invocation.model, given);
  };
  const isDenied = premisesOf(node).some(({ condition, holds }) => {
    const value = condition.kind === "variable" ? undefined : valueAt(condition);
    return value !== undefined && (value !== 0) !== holds;
  });
  return isDenied || isInOtherCase(node, valueAt);
}

function combine(operator: string, left: number | undefined, right: number | undefined): number | undefined {
  if (operator === "&&" && (left === 0 || right === 0)) return 0;
  if (operator === "||" && (left || right)) return 1;
  if (left === undefined || right === undefined) return undefined;
  if (operator === "&&" || operator === "||") return Number(left !== 0);
  if (operator === "&") return left & right;
  const compare = comparisons[operator];
  return compare && Number(compare(left, right));
}

/** Whether the nearest `switch` goes to a case from which it cannot fall through to a node. */
function isInOtherCase(node: Node, valueAt: (expression: Expression) => number | undefined): boolean {
  const choice = enclosing(node, "switch");
  if (choice?.body.kind !== "block" || choice.condition.kind === "variable") return false;
  const value = valueAt(choice.condition);
  const { statements } = choice.body;
  const cases = statements.filter((each) => each.kind === "case");
  if (value === undefined || cases.some((each) => each.value && valueAt(each.value) === undefined)) return false;
  const taken = cases.find((each) => each.value && valueAt(each.value) === value) ?? cases.find((each) => !each.value);
  if (!taken || taken.start > node.start) return true;
  return statements.some((each) => each.start > taken.start && each.end <= node.start && endsInJump(each));
}
