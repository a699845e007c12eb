import { speaksOfBug, speaksOfLooking, speaksOfMisuse, speaksOfOutcome } from "../../knowledge/failures";
import type { Call, Node, Throw } from "../../syntax/tree";
import { descendants, enclosing, someDescendant } from "../../syntax/walk";
import { isDiscarded } from "../access";
import { calleeNameOf, overloadsOf } from "../calls";
import { writesReaching } from "../flow";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { premisesOf } from "../premises";
import { isAutomatic, isParameter } from "../symbols";
import { asClass } from "../types";

/**
 * Why a function throws. A `failure` of an operation can happen to any caller. A test of the object's `state`, or of
 * `misuse` by the caller, may well never hold. One that finds a `bug` is meant to end the program.
 */
export type Cause = "always" | "failure" | "state" | "misuse" | "bug";

/** The cause of a `throw`, or of a macro or a function of the platform that throws. */
export function causeOfThrow(model: Model, origin: Throw | Call): Cause {
  if (mentions(origin, speaksOfBug)) return "bug";
  const isConditionalMacro =
    origin.kind === "call" &&
    model.macros(calleeNameOf(origin)!.text).some(({ replacement }) => replacement.includes("if"));
  const cause = causeAt(model, origin, isConditionalMacro ? origin.arguments.slice(0, 1) : []);
  return cause !== "always" && mentions(origin, speaksOfMisuse, "name") ? "misuse" : cause;
}

/** What the cause of a callee's exception is to the function that makes the call. Undefined if it is none to expect. */
export function causeThroughCall(model: Model, call: Call, cause: Cause, depth: number): Cause | undefined {
  if (cause === "bug" || speaksOfBug(wordsOf(calleeNameOf(call)!.text))) return undefined;
  if (cause === "failure") return cause;
  if (cause === "always") return mentions(call, speaksOfBug) ? undefined : causeAt(model, call, []);
  // An accessor or a checked conversion guards what its caller knows to be so.
  if (isAskedForValue(model, call)) return undefined;
  if (call.arguments.some((argument) => showsOutcome(model, argument))) return "failure";
  // The first caller's own arguments are in sight. Further down, nothing says that a helper is given bad ones.
  return cause === "state" || depth === 0 ? cause : undefined;
}

function causeAt(model: Model, node: Node, ownTests: Node[]): Cause {
  if (enclosing(node, "handler")) return "failure";
  const premises = premisesOf(node);
  const around = [...ownTests, ...premises.filter(({ isAround }) => isAround).map(({ condition }) => condition)];
  const choice = enclosing(node, "switch");
  if (choice) around.push(choice.condition);
  const tests = around.length > 0 ? around : premises.map(({ condition }) => condition);
  if (tests.some((test) => showsOutcome(model, test))) return "failure";
  if (tests.length === 0) return enclosing(node, "for", "rangeFor", "doWhile") ? "state" : "always";
  const readsParameter = descendants(tests[0]!, "name").some((name) => {
    const variable = model.variableOf(name);
    return variable !== undefined && isParameter(variable);
  });
  return readsParameter || choice ? "misuse" : "state";
}

/** Whether an expression tells how an operation went: it runs one, or reads a variable that keeps the result. */
export function showsOutcome(model: Model, test: Node): boolean {
  const runsOperation = (root: Node): boolean =>
    someDescendant(root, (node) => node.kind === "call" && isOperation(model, node));
  const keepsOutcome = descendants(test, "name").some((name) => {
    if (speaksOfOutcome(wordsOf(name.text))) return true;
    const variable = model.variableOf(name);
    const writes = variable && isAutomatic(variable) ? writesReaching(model, variable, name) : undefined;
    return writes?.some(({ access, value }) => access === "lend" || (value && runsOperation(value)));
  });
  return keepsOutcome || runsOperation(test);
}

function isOperation(model: Model, call: Call): boolean {
  const { callee } = call;
  if (speaksOfLooking(wordsOf(calleeNameOf(call)?.text ?? ""))) return false;
  const isLocking = callee.kind === "member" && callee.name.text === "lock" && !isDiscarded(call);
  if (
    isLocking &&
    (model.typeOf(callee.object).kind !== "class" || asClass(model.typeOf(callee.object), "std::weak_ptr"))
  )
    return false;
  const overloads = overloadsOf(model, call);
  return overloads.length === 0 || overloads.some(({ declaration }) => !declaration.isConst);
}

function isAskedForValue(model: Model, call: Call): boolean {
  if (isDiscarded(call) || call.parent?.kind === "cast") return false;
  const type = model.typeOf(call);
  return (
    type.kind !== "builtin" || ![type.name, ...type.aliases].some((name) => /^(void|bool|BOOL|HRESULT)$/.test(name))
  );
}

function mentions(root: Node, test: (words: string) => boolean, only?: "name"): boolean {
  return someDescendant(root, (node) => {
    const text = node.kind === "name" ? node.text : node.kind === "string" && !only ? node.value : undefined;
    return text !== undefined && test(wordsOf(text));
  });
}

function wordsOf(text: string): string {
  return wordsOfName(text).join(" ");
}
