import {
  cleanUpFunctions,
  ignoresLastError,
  isReporting,
  lastErrorReaders,
  verifyingMacros,
} from "../../knowledge/com";
import { owningStrings } from "../../knowledge/text-pointers";
import type { Call, Condition, Expression, Node, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { contains } from "../../text/span";
import { hiddenUsesOf, isDiscarded, usesOf } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { objectTypeOf } from "../expression-types";
import { withCasts } from "../expressions";
import { stepOf, walkStep } from "../flow";
import type { Step } from "../flow-graph";
import { expandsToWord } from "../macros";
import { isPlatformStruct } from "../memory/operators";
import { releaseAt } from "../memory/releases";
import type { Model } from "../model";
import { hasFailed, isRuledOutAt, outcomesBefore, type Outcome } from "./outcomes";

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

const mostSteps = 300;

export function overwriteBefore(model: Model, read: Call): Overwrite | undefined {
  const start = stepOf(model, read);
  if (!start || !libraryCalleeOf(model, read) || isOnlyForDebugger(model, read)) return undefined;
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
        if (!isRuledOutAt(model, failed, outcomes) && !asksAboutCleanUp(cleanUp, start)) return { failed, cleanUp };
      }
      continue;
    }
    const isOutcome = step.kind === "true" || step.kind === "false";
    const passed = isOutcome
      ? [...outcomes, { condition: step.node as Condition, holds: step.kind === "true" }]
      : outcomesBefore(model, step.kind === "run" ? step.node : undefined, outcomes);
    if (!passed) continue;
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

/** `DWORD error = GetLastError();` with no use of `error`. */
function isOnlyForDebugger(model: Model, read: Call): boolean {
  const variable = read.parent?.kind === "initializer" ? read.parent.parent : undefined;
  const body = enclosing(read, "body");
  if (variable?.kind !== "variable" || !body) return false;
  return usesOf(model, variable, body).length + hiddenUsesOf(model, variable, body).length === 0;
}

function setsLastError(model: Model, call: Call): boolean {
  if (call.callee.kind === "name" && expandsToWord(model.macros, call.callee.text, ignoresLastError)) return false;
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
    if (isLoneMacro || ["call", "delete", "new", "variable", "opaque", "macroUse"].includes(node.kind))
      effects.push(node);
  });
  return effects;
}

function isRead(node: Node): boolean {
  return node.kind === "call" && lastErrorReaders.has(calleeNameOf(node)?.text ?? "");
}

function isHarmless(model: Model, node: Node): boolean {
  if (node.kind === "variable") return runsNoOwnCode(model, node);
  if (node.kind !== "call") return false;
  const name = libraryCalleeOf(model, node) ?? "";
  return isRead(node) || isReporting(name) || verifyingMacros.has(name) || calleeNameOf(node)?.text === "c_str";
}

/** Another constructor may be the call that is asked about, or may save the error to restore it. */
function runsNoOwnCode(model: Model, variable: Variable): boolean {
  const type = model.declaredTypeOf(variable);
  if (type.kind === "class") return owningStrings.has(type.name);
  return type.kind !== "unknown" || isPlatformStruct(type) || variable.initializer?.style === "copy";
}

/** A clean-up call whose result is looked at may be the very failure that is being asked about. */
function isCleanUp(model: Model, node: Node): boolean {
  if (node.kind !== "call" && node.kind !== "delete") return false;
  const { parent } = withCasts(node);
  const isVerified = parent?.kind === "call" && verifyingMacros.has(libraryCalleeOf(model, parent) ?? "");
  if (!isVerified && !isDiscarded(withCasts(node))) return false;
  if (node.kind === "delete") return true;
  if (node.callee.kind === "member") return node.callee.isArrow && node.callee.name.text === "Release";
  const expandsTo = (isWanted: (word: string) => boolean): boolean =>
    node.callee.kind === "name" && expandsToWord(model.macros, node.callee.text, isWanted);
  if (expandsTo((word) => /LastError|^(return|goto|throw)$/.test(word))) return false;
  return (
    releaseAt(model, node) !== undefined ||
    cleanUpFunctions.has(libraryCalleeOf(model, node) ?? "") ||
    expandsTo((word) => cleanUpFunctions.has(word))
  );
}
