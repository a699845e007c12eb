import {
  speaksOfBug,
  speaksOfExhaustion,
  speaksOfFinishing,
  speaksOfLooking,
  speaksOfMisuse,
  speaksOfOutcome,
  speaksOfThreadIdentity,
  speaksOfThreadPrimitive,
  speaksOfThreads,
} from "../../knowledge/failures";
import { isSingletonGetterName } from "../../knowledge/polymorphism";
import type { Call, Expression, Node, Throw } from "../../syntax/tree";
import { descendants, enclosing, someDescendant } from "../../syntax/walk";
import { isDiscarded } from "../access";
import { calleeNameOf, overloadsOf } from "../calls";
import { classAround } from "../classes";
import { constantOf } from "../constants";
import { writesReaching } from "../flow";
import { asMethod, saysVirtual } from "../hierarchy/overrides";
import { isOwnObject, ownMemberNameOf } from "../hierarchy/own-object";
import { inputsOf } from "../inputs";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { premisesOf } from "../premises";
import { isAutomatic, isField } from "../symbols";
import { asClass, withoutReference } from "../types";

/**
 * Why a function throws. A `failure` of an operation can happen to any caller. A test of the object's `state`, or of
 * `misuse` by the caller, may well never hold. A `fatal` one, such as a bug, is meant to end the program.
 */
export type Cause = "always" | "failure" | "state" | "misuse" | "fatal";

/** The cause of a `throw`, or of a macro or a function of the platform that throws. */
export function causeOfThrow(model: Model, origin: Throw | Call): Cause {
  // Any `push_back` may run out of memory too, and nobody guards a destructor against that.
  if (mentions(origin, speaksOfExhaustion, "name")) return "fatal";
  if (mentions(origin, speaksOfBug) || followsFailedAssertion(origin)) return "fatal";
  const owner = enclosing(origin, "function");
  if (owner?.role !== "destructor" && (wrapsThreadPrimitive(model, origin) || checksThreading(model, origin)))
    return "fatal";
  const isConditionalMacro =
    origin.kind === "call" &&
    model.macros(calleeNameOf(origin)!.text).some(({ replacement }) => replacement.includes("if"));
  const cause = causeAt(model, origin, isConditionalMacro ? origin.arguments.slice(0, 1) : []);
  return cause !== "always" && mentions(origin, speaksOfMisuse, "name") ? "misuse" : cause;
}

/** What the cause of a callee's exception is to the function that makes the call. Undefined if it is none to expect. */
export function causeThroughCall(model: Model, call: Call, cause: Cause, depth: number): Cause | undefined {
  const name = calleeNameOf(call)!.text;
  if (cause === "fatal" || speaksOfBug(wordsOf(name)) || speaksOfThreads(wordsOf(name))) return undefined;
  if (cause === "always")
    return mentions(call, speaksOfBug) || mentions(call, speaksOfExhaustion, "name") || isDispatched(model, call)
      ? undefined
      : causeAt(model, call, []);
  // A getter fails only where it makes its object on first use, and that use is long past at the end of a life.
  if (cause === "failure") return isGetter(model, call, name) || isOnSharedObject(model, call) ? undefined : cause;
  // An accessor or a checked conversion guards what its caller knows to be so.
  if (isAskedForValue(model, call)) return undefined;
  if (cause === "misuse" && call.arguments.some((argument) => isOutcome(model, argument))) return "failure";
  // A guard counts only where what it tests is in sight: the object's own state, or the first caller's plain values.
  if (cause === "state") return isOnOwnPart(model, call, depth) ? cause : undefined;
  return depth === 0 && call.arguments.every((argument) => isPlainValue(model, argument)) ? cause : undefined;
}

/** A function that runs `sem_post`, `pthread_mutex_lock` or their like and no other operation before it throws. */
function wrapsThreadPrimitive(model: Model, origin: Node): boolean {
  const body = enclosing(origin, "body");
  const operations = (body ? descendants(body, "call") : []).filter(
    (call) => call.end <= origin.start && !enclosing(call, "throw") && isTested(model, call),
  );
  return (
    operations.length > 0 &&
    operations.every(({ callee }) => callee.kind === "name" && speaksOfThreads(wordsOf(callee.text)))
  );
}

/** A check in a mutex's own code, or of which thread is calling, fails only in a program that is broken already. */
function checksThreading(model: Model, origin: Node): boolean {
  if (speaksOfThreadPrimitive(wordsOf(classAround(model, origin)?.declaration.name?.text ?? ""))) return true;
  const namesThread = (node: Node): boolean =>
    node.kind === "name" && node.parts.some(({ text }) => speaksOfThreadIdentity(wordsOf(text)));
  const [nearest] = premisesOf(origin);
  return nearest !== undefined && someDescendant(nearest.condition, namesThread);
}

/** Whether a call is an operation whose result goes to a condition or is kept as a number. */
function isTested(model: Model, call: Call): boolean {
  const isHandedOn = call.parent?.kind === "call" || model.typeOf(call).kind === "class";
  return !isDiscarded(call) && !isHandedOn && isOperation(model, call);
}

/** A logger or a queue that the whole program shares is no part of what this object has to give back. */
function isOnSharedObject(model: Model, { callee }: Call): boolean {
  if (callee.kind === "name")
    return callee.parts.some(({ text }) => /\b(log|logger|trace)\b/.test(wordsOf(text))) && callee.parts.length > 1;
  if (callee.kind === "member" && callee.object.kind === "call")
    return (
      isSingletonGetterName(calleeNameOf(callee.object)?.text ?? "") && !speaksOfFinishing(wordsOf(callee.name.text))
    );
  const object =
    callee.kind === "member" && callee.object.kind === "name" ? model.variableOf(callee.object) : undefined;
  return object !== undefined && !isField(object) && !isAutomatic(object);
}

/** `assert(false); throw …` and `UNREACHABLE(); throw …`, where the `throw` only calms the compiler. */
function followsFailedAssertion({ parent: statement }: Node): boolean {
  const siblings: Node[] = statement?.parent?.kind === "block" ? statement.parent.statements : [];
  const earlier = siblings[siblings.indexOf(statement!) - 1];
  const call = earlier?.kind === "expressionStatement" ? earlier.expression : undefined;
  const isUnconditional = call?.kind === "call" && !call.arguments.some((it) => someDescendant(it, isName));
  return isUnconditional && mentions(call, speaksOfBug, "name");
}

function isName(node: Node): boolean {
  return node.kind === "name";
}

/** A virtual function that only throws stands in for its overrides. */
function isDispatched(model: Model, call: Call): boolean {
  const isOnOther = call.callee.kind === "member" && !isOwnObject(call.callee.object);
  return isOnOther && overloadsOf(model, call).some(({ declaration }) => saysVirtual(declaration));
}

function isGetter(model: Model, call: Call, name: string): boolean {
  return (speaksOfLooking(wordsOf(name)) || isSingletonGetterName(name)) && isAskedForValue(model, call);
}

/** Whether a call is of a method of the object at hand, or of one of the first caller's members. */
function isOnOwnPart(model: Model, call: Call, depth: number): boolean {
  const { callee } = call;
  if (callee.kind === "member")
    return (
      isOwnObject(callee.object) ||
      (depth === 0 && isOwnField(model, callee.object) && !isPeer(model, call, callee.object))
    );
  return overloadsOf(model, call).some(({ declaration }) => asMethod(declaration) && !declaration.isStatic);
}

/** An object that is told of this one, as in `parent->remove(this)`, has a state of its own. */
function isPeer(model: Model, call: Call, object: Expression): boolean {
  return model.typeOf(object).kind === "pointer" && call.arguments.some(({ kind }) => kind === "this");
}

function isOwnField(model: Model, value: Expression): boolean {
  return isField(model.variableOf(ownMemberNameOf(value)));
}

/** A code or a truth value that is handed to a function which throws for a bad one. */
function isOutcome(model: Model, value: Expression): boolean {
  const { kind } = withoutReference(model.typeOf(value));
  const isRead = value.kind === "unary" && value.operator === "*";
  return kind !== "class" && kind !== "pointer" && !isRead && showsOutcome(model, value);
}

/** A constant, or a flag of the object. */
function isPlainValue(model: Model, value: Expression): boolean {
  const type = model.typeOf(value);
  const isFlag = type.kind === "builtin" && type.name === "bool" && isOwnField(model, value);
  return isFlag || constantOf(model, value) !== undefined;
}

function causeAt(model: Model, node: Node, ownTests: Node[]): Cause {
  if (enclosing(node, "handler")) return "failure";
  const premises = premisesOf(node);
  const around = [...ownTests, ...premises.filter(({ isAround }) => isAround).map(({ condition }) => condition)];
  const choice = enclosing(node, "switch");
  if (choice) around.push(choice.condition);
  const tests = around.length > 0 ? around : premises.map(({ condition }) => condition);
  if (tests.some((test) => showsOutcome(model, test))) return "failure";
  if (tests.length === 0) return endsSearch(node) ? "misuse" : "always";
  return choice || readsLocal(model, tests[0]!) ? "misuse" : "state";
}

/** Whether a node is in a loop, or is reached only when nothing before it has returned. */
function endsSearch(node: Node): boolean {
  const body = enclosing(node, "body");
  const followsReturn = body && descendants(body, "return").some(({ end }) => end <= node.start);
  return followsReturn || enclosing(node, "for", "rangeFor", "doWhile") !== undefined;
}

export function readsLocal(model: Model, root: Node): boolean {
  return descendants(root, "name").some((name) => isAutomatic(model.variableOf(name)));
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
  if (overloads.length === 0) return true;
  if (overloads.every(({ declaration }) => declaration.isConst)) return false;
  // A static or free function cannot say `const`, but its code may show that it only reads.
  return call.arguments.length > 0 || !inputsOf(model, call)?.isProven;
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
