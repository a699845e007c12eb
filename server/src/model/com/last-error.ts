import {
  cleanUpFunctions,
  failureValues,
  ignoresLastError,
  isReporting,
  lastErrorReaders,
  verifyingMacros,
  zeroMeansSuccess,
} from "../../knowledge/com";
import type { Call, Condition, Expression, Node } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { contains } from "../../text/span";
import { isDiscarded } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { constantOf } from "../constants";
import { objectTypeOf } from "../expression-types";
import { asZeroTest, isSameExpression, withCasts, withoutCasts } from "../expressions";
import { stepOf, walkStep } from "../flow";
import type { Step } from "../flow-graph";
import { expandsToWord } from "../macros";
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
  outcomes: Outcome[];
}

/** How a condition came out. */
interface Outcome {
  condition: Condition;
  holds: boolean;
}

const mostSteps = 300;

export function overwriteBefore(model: Model, read: Call): Overwrite | undefined {
  const start = stepOf(model, read);
  if (!start || !libraryCalleeOf(model, read)) return undefined;
  // In `a() || GetLastError()` as one expression, the error is that of `a`.
  if (effectsOf(start).some((each) => each.end <= read.start && !isHarmless(model, each))) return undefined;
  const paths: Path[] = start.previous.map((step) => ({ step, cleanUp: undefined, outcomes: choicesAround(read) }));
  for (let index = 0; index < Math.min(paths.length, mostSteps); index++) {
    const { step, outcomes } = paths[index]!;
    let { cleanUp } = paths[index]!;
    const effects = effectsOf(step).filter((each) => !isHarmless(model, each) || (cleanUp && isRead(each)));
    const [outermost] = effects;
    if (outermost && isCleanUp(model, outermost)) {
      cleanUp = outermost as Expression;
    } else if (outermost) {
      const failed = outermost.kind === "call" && !isRead(outermost) ? outermost : undefined;
      if (cleanUp && failed && setsLastError(model, failed) && hasFailed(model, failed, outcomes)) {
        return asksAboutCleanUp(cleanUp, start) ? undefined : { failed, cleanUp };
      }
      continue;
    }
    const isOutcome = step.kind === "true" || step.kind === "false";
    const passed = isOutcome
      ? [...outcomes, { condition: step.node as Condition, holds: step.kind === "true" }]
      : outcomes;
    for (const earlier of step.previous) paths.push({ step: earlier, cleanUp, outcomes: passed });
  }
  return undefined;
}

/** The outcome that `done ? 0 : GetLastError()` needs to get to the read. */
function choicesAround(read: Call): Outcome[] {
  const choice = enclosing(read, "conditional");
  if (!choice || contains(choice.condition, read)) return [];
  return [{ condition: choice.condition, holds: contains(choice.whenTrue, read) }];
}

function setsLastError(model: Model, call: Call): boolean {
  if (call.callee.kind !== "member") return !ignoresLastError(libraryCalleeOf(model, call) ?? "");
  const object = objectTypeOf(model, call.callee);
  const isQuestion = /^(empty|size|length|count|Is[A-Z]\w*)$/.test(call.callee.name.text);
  return !isQuestion && !(object.kind === "class" && object.name.startsWith("std::"));
}

/** `DeleteFile(path); if (GetLastError() == …)` may well ask why the file stayed. */
function asksAboutCleanUp(cleanUp: Expression, read: Step): boolean {
  return read.kind === "test" && cleanUp.kind === "call" && calleeNameOf(cleanUp)!.text.startsWith("DeleteFile");
}

/** Whether a step leaves the last error alone, or only tidies up. */
export function onlyTidies(model: Model, step: Step): boolean {
  const [outermost] = effectsOf(step).filter((each) => !isHarmless(model, each));
  return !outermost || isCleanUp(model, outermost);
}

function effectsOf(step: Step): Node[] {
  const effects: Node[] = [];
  walkStep(step, (node) => {
    const isLoneMacro = node.kind === "name" && node.parent?.kind === "expressionStatement";
    if (isLoneMacro || ["call", "delete", "new", "opaque", "macroUse"].includes(node.kind)) effects.push(node);
  });
  return effects;
}

function isRead(node: Node): boolean {
  return node.kind === "call" && lastErrorReaders.has(calleeNameOf(node)?.text ?? "");
}

function isHarmless(model: Model, node: Node): boolean {
  if (node.kind !== "call") return false;
  const name = libraryCalleeOf(model, node) ?? "";
  return isRead(node) || isReporting(name) || verifyingMacros.has(name) || calleeNameOf(node)?.text === "c_str";
}

/** A clean-up call whose result is looked at may be the very failure that is being asked about. */
function isCleanUp(model: Model, node: Node): boolean {
  if (node.kind !== "call" && node.kind !== "delete") return false;
  const { parent } = withCasts(node);
  const isVerified = parent?.kind === "call" && verifyingMacros.has(libraryCalleeOf(model, parent) ?? "");
  if (!isVerified && !isDiscarded(withCasts(node))) return false;
  if (node.kind === "delete") return true;
  const expandsTo = (isWanted: (word: string) => boolean): boolean =>
    node.callee.kind === "name" && expandsToWord(model.macros, node.callee.text, isWanted);
  if (expandsTo((word) => /LastError|^(return|goto|throw)$/.test(word))) return false;
  return (
    releaseAt(model, node) !== undefined ||
    cleanUpFunctions.has(libraryCalleeOf(model, node) ?? "") ||
    expandsTo((word) => cleanUpFunctions.has(word))
  );
}

/** Whether the tests on a path say that a call failed, and none says otherwise. */
function hasFailed(model: Model, call: Call, outcomes: readonly Outcome[]): boolean {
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
