import { cleanUpFunctions, failureValues, isReporting, lastErrorReaders, zeroMeansSuccess } from "../../knowledge/com";
import type { Call, Condition, Expression, Node, Variable } from "../../syntax/tree";
import { isDiscarded } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { constantOf } from "../constants";
import { asZeroTest, withCasts, withoutCasts } from "../expressions";
import { stepOf, walkStep } from "../flow";
import type { Step } from "../flow-graph";
import { variableGiven } from "../memory/adoptions";
import { releaseAt } from "../memory/releases";
import type { Model } from "../model";

/** A failed call, and the first clean-up that stands between it and the reading of its error. */
export interface Overwrite {
  failed: Call;
  cleanUp: Expression;
}

/** What is known on the way back from the read. */
interface Path {
  step: Step;
  cleanUp: Expression | undefined;
  /** The `true` and `false` steps passed. */
  outcomes: Step[];
}

const mostSteps = 300;

export function overwriteBefore(model: Model, read: Call): Overwrite | undefined {
  const start = stepOf(model, read);
  if (!start || !libraryCalleeOf(model, read)) return undefined;
  // In `a() || GetLastError()` as one expression, the error is that of `a`.
  if (effectsOf(start).some((each) => each.end <= read.start && !isHarmless(model, each))) return undefined;
  const paths: Path[] = start.previous.map((step) => ({ step, cleanUp: undefined, outcomes: [] }));
  for (let index = 0; index < Math.min(paths.length, mostSteps); index++) {
    const { step, outcomes } = paths[index]!;
    let { cleanUp } = paths[index]!;
    const effects = effectsOf(step).filter((each) => !isHarmless(model, each) || (cleanUp && isRead(each)));
    const [outermost] = effects;
    if (outermost && isCleanUp(model, outermost)) {
      cleanUp = outermost as Expression;
    } else if (outermost) {
      const failed = outermost.kind === "call" && !isRead(outermost) ? outermost : undefined;
      if (cleanUp && failed && hasFailed(model, failed, outcomes)) return { failed, cleanUp };
      continue;
    }
    const passed = step.kind === "true" || step.kind === "false" ? [...outcomes, step] : outcomes;
    for (const earlier of step.previous) paths.push({ step: earlier, cleanUp, outcomes: passed });
  }
  return undefined;
}

/** Whether a step leaves the last error alone, or only tidies up. */
export function onlyTidies(model: Model, step: Step): boolean {
  const [outermost] = effectsOf(step).filter((each) => !isHarmless(model, each));
  return !outermost || isCleanUp(model, outermost);
}

function effectsOf(step: Step): Node[] {
  const effects: Node[] = [];
  walkStep(step, (node) => {
    if (["call", "delete", "new", "opaque", "macroUse"].includes(node.kind)) effects.push(node);
  });
  return effects;
}

function isRead(node: Node): boolean {
  return node.kind === "call" && lastErrorReaders.has(calleeNameOf(node)?.text ?? "");
}

function isHarmless(model: Model, node: Node): boolean {
  return isRead(node) || (node.kind === "call" && isReporting(libraryCalleeOf(model, node) ?? ""));
}

/** A clean-up call whose result is looked at may be the very failure that is being asked about. */
function isCleanUp(model: Model, node: Node): boolean {
  if ((node.kind !== "call" && node.kind !== "delete") || !isDiscarded(withCasts(node))) return false;
  return releaseAt(model, node) !== undefined || cleanUpFunctions.has(libraryCalleeOf(model, node as Call) ?? "");
}

/** Whether the tests on a path say that a call failed, and none says otherwise. */
function hasFailed(model: Model, call: Call, outcomes: readonly Step[]): boolean {
  const result = variableGiven(model, withCasts(call));
  const verdicts = outcomes.flatMap(({ kind, node }) => {
    const means = meansFailure(model, node as Condition, call, result);
    return means === undefined ? [] : [means === (kind === "true")];
  });
  return verdicts.length > 0 && !verdicts.includes(false);
}

/** Whether a condition holds when the call fails, or when it succeeds; undefined if it is about something else. */
function meansFailure(
  model: Model,
  condition: Condition,
  call: Call,
  result: Variable | undefined,
): boolean | undefined {
  const isResult = (operand: Condition): boolean => {
    if (operand.kind === "variable") return operand === result;
    const value = withoutCasts(operand);
    if (value.kind === "assignment") return isResult(value.right);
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
