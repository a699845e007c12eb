import { alwaysThrows } from "../../knowledge/control-flow";
import { speaksOfBug, speaksOfFinishing } from "../../knowledge/failures";
import { isCatchingTestMacro } from "../../knowledge/test-frameworks";
import type { Body, Call, FunctionDeclaration, Node, StructuredTry, Throw, Try } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, walk } from "../../syntax/walk";
import { calleeNameOf, libraryCalleeOf, overloadsOf } from "../calls";
import { ancestorsOf, fieldsOf, methodsOf } from "../classes";
import { constantOf } from "../constants";
import { declarationOf, definitionsOf } from "../definitions";
import { ownMemberNameOf } from "../hierarchy/own-object";
import { ownerOf } from "../lookup";
import { expandsToWord } from "../macros";
import { perProject, rememberIn } from "../memo";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isQuoted } from "../quoting";
import { decayed, describeType, unknownType, type Type } from "../types";
import { causeOfThrow, causeThroughCall, type Cause } from "./causes";
import { fixedArgumentsOf, isRuledOut, type Activation, type FixedArguments } from "./fixed-arguments";
import { catches, caughtTypeOf, handlerAround } from "./handlers";
import { anticipates, contradicts, stateAt, type ObjectState } from "./object-states";
import { undoesConstructor } from "./scope-guards";

/** A place from which an exception can leave a body. */
export interface Escape {
  /** A `throw`, or a call of something that throws. */
  node: Node;
  /** Where the exception starts, which is in another function if `node` calls one of the project's. */
  origin: Node;
  type: Type;
  cause: Cause;
  /** What must hold of the function's own object for it to throw. */
  needs: ObjectState;
  /** How many calls lie between `node` and `origin`. */
  distance: number;
}

/** Each call further down makes it likelier that the arguments on the way rule the `throw` out. */
const deepestCall = 3;

/**
 * The exceptions that the project's code throws in a body, or in what it calls, and that no handler there may take.
 * A callee's checks for what cannot be expected to happen are left out.
 */
export function escapesFrom(model: Model, body: Body, fixed: FixedArguments = [], depth = 0): Escape[] {
  const activation = { model, body, fixed };
  const escapes: Escape[] = [];
  walk(body, (node) => {
    if (node.kind === "lambda" || node.kind === "class" || node.kind === "sizeof") return false;
    if (node.kind === "otherExpression") return node.isEvaluated;
    if (node.kind !== "throw" && node.kind !== "call") return true;
    if (isQuoted(model, node) || (node.kind === "call" && isCatchingMacro(model, node))) return false;
    // Outside a handler `throw;` starts no exception: it passes on a caller's, or ends the program on the spot.
    if (node.kind === "throw" && !node.operand && !handlerAround(node)) return true;
    if (isAlwaysCaught(node) || (depth > 0 && passesNothingOn(activation, node, depth))) return true;
    const thrown = node.kind === "call" ? thrownByCall(activation, node, depth) : [startingAt(model, node)];
    if (thrown.length === 0 || isRuledOut(activation, node)) return true;
    escapes.push(...thrown.filter(({ type }) => !mayBeCaught(model, node, type)));
    return true;
  });
  return escapes;
}

/** `IGNORE_ERRORS(close())`, where the macro puts its argument into a `try` or into a lambda for later. */
function isCatchingMacro(model: Model, { callee }: Call): boolean {
  if (callee.kind !== "name") return false;
  const makesLambda = model
    .macros(callee.text)
    .some(({ replacement }) =>
      replacement.some((word, at) => word === "[" && /^[&=]$/.test(replacement[at + 1] ?? "")),
    );
  return (
    makesLambda ||
    isCatchingTestMacro(callee.text) ||
    expandsToWord(model.macros, callee.text, (word) => word === "try")
  );
}

/** A handler that tidies up and says `throw;` is no sign by itself that anything throws. */
function passesNothingOn(activation: Activation, node: Throw | Call, depth: number): boolean {
  const handler = node.kind === "throw" && !node.operand ? handlerAround(node) : undefined;
  const throws = (each: Node): boolean =>
    each.kind === "throw" || (each.kind === "call" && thrownByCall(activation, each, depth).length > 0);
  return handler !== undefined && !someDescendant(enclosing(handler, "try")!.body, throws);
}

/** Whether the function is declared not to throw, so that an exception would end the program inside it. */
function isNoexcept(model: Model, { exceptionSpecification: written }: FunctionDeclaration): boolean | undefined {
  if (!written) return false;
  if (written.keyword === "throw") return written.types.length === 0;
  const value = written.condition ? constantOf(model, written.condition) : 1;
  return value === undefined ? undefined : value !== 0;
}

/** Whether a destructor may be meant to throw: it says so, or takes that from a base or a member. */
export function isThrowingDestructor(model: Model, destructor: FunctionDeclaration): boolean {
  const saysSo = (each: FunctionDeclaration): boolean =>
    (each.exceptionSpecification !== undefined && !isNoexcept(model, each)) ||
    each.markers.some((marker) => ["EXCEPT", "THROW"].some((word) => marker.toUpperCase().includes(word)));
  if (saysSo(destructor) || saysSo(declarationOf(model, destructor) ?? destructor)) return true;
  const owner = ownerOf(model, destructor);
  if (!owner || destructor.exceptionSpecification) return false;
  const parts = [
    ...ancestorsOf(model, owner).map(({ type }) => type),
    ...fieldsOf(owner.declaration).map((field) => model.declaredTypeOf(field)),
  ];
  return parts.some(
    (type) =>
      type.kind === "class" && methodsOf(type.declaration).some((each) => each.role === "destructor" && saysSo(each)),
  );
}

function startingAt(model: Model, node: Throw | Call): Escape {
  const type = node.kind === "throw" && node.operand ? decayed(model.typeOf(node.operand)) : unknownType;
  return { node, origin: node, type, cause: causeOfThrow(model, node), needs: stateAt(model, node), distance: 0 };
}

function thrownByCall(caller: Activation, call: Call, depth: number): Escape[] {
  const { model } = caller;
  const name = calleeNameOf(call)?.text;
  if (name === undefined) return [];
  const macros = call.callee.kind === "name" ? model.macros(name) : [];
  const isThrowingMacro =
    macros.length > 0 &&
    macros.every(({ replacement }) => replacement.includes("throw") && !replacement.includes("catch"));
  if (isThrowingMacro || (alwaysThrows(name) && libraryCalleeOf(model, call))) {
    const thrown = macros.flatMap(({ replacement }) => replacement.slice(replacement.indexOf("throw")));
    const isAssertion = [name, ...thrown].some((word) => speaksOfBug(wordsOfName(word).join(" ")));
    return isAssertion ? [] : [startingAt(model, call)];
  }
  if (depth >= deepestCall) return [];
  const overloads = overloadsOf(model, call);
  const [first = [], ...others] = overloads.map(({ declaration }) =>
    thrownBy(model, declaration, fixedArgumentsOf(caller, declaration, call.arguments), depth + 1),
  );
  if (first.length === 0 || others.some((escapes) => escapes.length === 0)) return [];
  const state = stateAt(model, call);
  const isOnOwnObject = ownMemberNameOf(call.callee) !== undefined;
  return first.flatMap((escape) => {
    const cause = causeThroughCall(model, call, escape.cause, depth);
    if (!cause || (isOnOwnObject && contradicts(state, escape.needs))) return [];
    if (cause !== "failure" && anticipates(state, escape.needs)) return [];
    // A guard that tests neither an argument nor a member checks the callee's own books.
    if (cause === "misuse" && overloads[0]!.declaration.parameters.length + escape.needs.size === 0) return [];
    const isRemote = depth === 0 && isDeepCheck(escape) && fileOf(escape.origin) !== fileOf(call);
    if (isRemote && !speaksOfFinishing(wordsOfName(name).join(" "))) return [];
    if (depth === 0 && cause === "state" && undoesConstructor(model, call, escape.needs)) return [];
    const needs = isOnOwnObject ? new Map([...escape.needs, ...state]) : state;
    return { ...escape, node: call, cause, needs, distance: escape.distance + 1 };
  });
}

/** Nearly every large function has some check far below it, and the code seldom shows that it can fail. */
function isDeepCheck({ distance, cause }: Escape): boolean {
  return distance > 0 && cause !== "always";
}

/** One escape for each way in which a function may throw. */
function thrownBy(model: Model, declaration: FunctionDeclaration, fixed: FixedArguments, depth: number): Escape[] {
  if (isNoexcept(model, declaration) !== false) return [];
  const known = knownEscapesOf(model, declaration) ?? new Map<string, unknown>();
  // The depth is part of the key, so that an answer does not hang on who asked first.
  return rememberIn(known, [depth, ...fixed].join(), () => {
    const byDefinition = definitionsOf(model, declaration).map((definition) =>
      definition.node.bodies.flatMap((body) => escapesFrom(definition.model, body, fixed, depth)),
    );
    // Several definitions belong to several platforms, and nothing tells which one this caller is linked with.
    const escapes = byDefinition.every((each) => each.length > 0) ? byDefinition.flat() : [];
    const ways = escapes.map((each) => {
      const needs = [...each.needs].map(([spelling, { holds }]) => [spelling, holds]);
      return [describeType(each.type), each.cause, isDeepCheck(each), ...needs].join();
    });
    return escapes.filter((_, at) => ways.indexOf(ways[at]!) === at);
  });
}

const knownEscapesOf = perProject<FunctionDeclaration, Map<string, unknown> | undefined>(undefined, () => new Map());

function isAlwaysCaught(node: Node): boolean {
  return guardsOf(node).some(
    (guard) =>
      guard.kind === "structuredTry" || hasHiddenHandlers(guard) || guard.handlers.some((each) => !each.parameter),
  );
}

function mayBeCaught(model: Model, node: Node, thrown: Type): boolean {
  const handlers = guardsOf(node).flatMap((guard) => (guard.kind === "try" ? guard.handlers : []));
  return handlers.some((handler) => catches(model, caughtTypeOf(model, handler)!, thrown) !== false);
}

/** The `try` statements whose handlers see what a node throws, and pass it on only if they say so. */
function guardsOf(node: Node): (Try | StructuredTry)[] {
  const guards: (Try | StructuredTry)[] = [];
  for (let inner = node; inner.parent && inner.kind !== "body"; inner = inner.parent) {
    const { parent } = inner;
    if (parent.kind === "structuredTry" && parent.body === inner && parent.filter) guards.push(parent);
    if (parent.kind === "try" && parent.body === inner && !rethrowsByItself(parent)) guards.push(parent);
  }
  return guards;
}

/** The handler of a constructor's or destructor's function-try-block rethrows when it reaches its end. */
function rethrowsByItself(statement: Try): boolean {
  const role = statement.isFunctionTry ? enclosing(statement, "function")?.role : undefined;
  if (role !== "constructor" && role !== "destructor") return false;
  if (hasHiddenHandlers(statement)) return false;
  return statement.handlers.every(({ body }) => body.statements.at(-1)?.kind !== "return");
}

/** The handlers of a function-try-block may all be in a macro, which may catch anything and return. */
function hasHiddenHandlers({ handlers }: Try): boolean {
  return handlers.length === 0;
}
