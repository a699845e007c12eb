import { failureValues, zeroMeansSuccess } from "../../knowledge/com";
import type { Call, Condition, Expression, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf } from "../calls";
import { constantOf } from "../constants";
import { asZeroTest, isNullConstant, isSameExpression, withCasts, withoutCasts } from "../expressions";
import { writesReaching } from "../flow";
import { variableGiven } from "../memory/adoptions";
import type { Model } from "../model";

/** How a condition came out. */
export interface Outcome {
  condition: Condition;
  holds: boolean;
}

/**
 * The later outcomes that are still open before a statement. One that it makes true by setting a flag is settled.
 * Undefined if it sets something that is tested, and the path may so be impossible.
 */
export function outcomesBefore(model: Model, statement: Node | undefined, later: Outcome[]): Outcome[] | undefined {
  if (statement?.kind !== "assignment") return later;
  const { left, right } = statement;
  const isTarget = (node: Node): boolean =>
    node.kind === left.kind && isSameExpression(model, node as Expression, left);
  const touched = later.filter(({ condition }) => someDescendant(condition, isTarget));
  const isSettled = (outcome: Outcome): boolean =>
    isTarget(asZeroTest(model, outcome.condition).operand) && agrees(model, right, outcome) === true;
  return touched.every(isSettled) ? later.filter((outcome) => !touched.includes(outcome)) : undefined;
}

/** Whether a local that is tested later is sure to hold, at a call, a constant that fails the test. */
export function isRuledOutAt(model: Model, call: Call, later: readonly Outcome[]): boolean {
  const result = variableGiven(model, asTruth(model, withCasts(call)));
  return later.some((outcome) => {
    const { operand } = asZeroTest(model, outcome.condition);
    const variable = operand.kind === "name" && operand.start > call.end ? model.variableOf(operand) : undefined;
    const writes = variable && variable !== result ? writesReaching(model, variable, call) : undefined;
    return !!writes?.length && writes.every(({ value }) => value && agrees(model, value, outcome) === false);
  });
}

function agrees(model: Model, value: Expression, { condition, holds }: Outcome): boolean | undefined {
  const constant = isNullConstant(value) ? 0 : constantOf(model, value);
  return constant === undefined
    ? undefined
    : ((constant === 0) === asZeroTest(model, condition).holdsForZero) === holds;
}

/** Whether the tests on a path say that a call failed, and none says otherwise. */
export function hasFailed(model: Model, call: Call, outcomes: readonly Outcome[]): boolean {
  const verdicts = outcomes.flatMap(({ condition, holds }) => {
    const means = meansFailure(model, condition, call);
    return means === undefined ? [] : [means === holds];
  });
  return verdicts.length > 0 && !verdicts.includes(false);
}

/** Whether a condition holds when the call fails, or when it succeeds; undefined if it is about something else. */
function meansFailure(model: Model, condition: Condition, call: Call): boolean | undefined {
  const stored = asTruth(model, withCasts(call));
  const result = variableGiven(model, stored);
  const target = stored.parent?.kind === "assignment" ? stored.parent.left : undefined;
  const isResult = (operand: Condition): boolean => {
    if (operand.kind === "variable") return operand === result;
    const value = withoutCasts(operand);
    if (value.kind === "assignment") return isResult(value.right);
    if (target) return isSameExpression(model, value, target) || value === call;
    return value === call || (result !== undefined && model.variableOf(value) === result);
  };
  const { operand, holdsForZero } = asZeroTest(model, condition);
  if (isResult(operand)) return holdsForZero !== zeroMeansSuccess.has(calleeNameOf(call)?.text ?? "");
  if (condition.kind !== "binary") return undefined;
  const { left, right, operator } = condition;
  const other = isResult(left) ? withoutCasts(right) : isResult(right) ? withoutCasts(left) : undefined;
  if (!other) return undefined;
  const constant = constantOf(model, other);
  if (operator === "==" || operator === "!=") {
    if ((other.kind === "name" && failureValues.has(other.text)) || constant === -1) return operator === "==";
    return other.kind === "boolean" ? operator === "!=" : undefined;
  }
  return constant === 0 && isResult(left) ? operator.startsWith("<") : undefined;
}

/** `call() != FALSE` for `call()`: it is true when the result is. */
function asTruth(model: Model, result: Expression): Expression {
  const { parent } = result;
  const test = parent?.kind === "binary" ? asZeroTest(model, parent) : undefined;
  return test?.operand === result && !test.holdsForZero ? (parent as Expression) : result;
}
