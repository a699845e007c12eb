import { readingMacros } from "../../knowledge/control-flow";
import type { Expression, FunctionDeclaration, Handler, Member, Name, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, someDescendant, walk } from "../../syntax/walk";
import { contains } from "../../text/span";
import { hiddenUsesOf, usesOf } from "../access";
import { calleeNameOf, overloadsOf } from "../calls";
import { isOrDerivesFrom } from "../classes";
import { definitionsOf, type Placed } from "../definitions";
import { asZeroTest } from "../expressions";
import { reach, stepOf } from "../flow";
import { endingOf, flowOf, type Step } from "../flow-graph";
import { asMethod, isVirtual } from "../hierarchy/overrides";
import { ownMemberNameOf } from "../hierarchy/own-object";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import type { Model } from "../model";
import type { Type } from "../types";
import { caughtTypeOf, handlerAround } from "./handlers";

/** A way out of a handler on which its MFC exception is still alive. */
export interface Leak {
  /** The statement that leaves, or the handler itself for its closing brace. */
  exit: Node;
  /** Another path to the same place has already disposed of the exception. */
  isSharedWithRelease: boolean;
}

export function catchesMfcException(model: Model, handler: Handler): boolean {
  const type = caughtTypeOf(model, handler);
  if (type?.kind !== "pointer") return false;
  return isOrDerivesFrom(model, type.target, "CException") && findMember(model, type.target, "Delete").length > 0;
}

/** Whether a class is one of MFC's exceptions, or derived from one, that is thrown by pointer and never as an object. */
export function isThrownByPointer(model: Model, type: Type): boolean {
  if (type.kind !== "class" || !isOrDerivesFrom(model, type, "CException")) return false;
  if (findMember(model, type, "Delete").length === 0 || isSpelledAfter(model, "throw", type.name) !== false)
    return false;
  return isFromLibrary(type.declaration) || isSpelledAfter(model, "new", type.name) === true;
}

/** The ways out of a handler that neither delete, rethrow nor hand on the exception. */
export function leaksOf(model: Model, handler: Handler, parameter: Variable): Leak[] {
  const body = enclosing(handler, "body")!;
  const isOutOfSight = someDescendant(
    handler,
    (node) => isUnreadable(model, node) || takesCurrentException(model, node),
  );
  if (isOutOfSight || hiddenUsesOf(model, parameter, body).some((node) => contains(handler, node))) return [];
  const disposals = usesOf(model, parameter, body).filter((use) => disposesOf(model, use) && !isOnlyShown(model, use));
  if (disposals.some((use) => enclosing(use, "body") !== body)) return [];

  const releases = new Set(disposals.map((use) => stepOf(model, use)!));
  const { byNode } = flowOf(model, body);
  const exits = new Map(waysOutOf(model, handler).map((exit) => [byNode.get(exit) ?? stepOf(model, exit)!, exit]));
  const isNull = (step: Step): boolean => provesNull(model, step, parameter);
  const leaves = (step: Step): boolean => exits.has(step) || (step.node !== undefined && !contains(handler, step.node));
  const alive = reach(byNode.get(parameter)!, "next", (step) => releases.has(step) || isNull(step) || leaves(step));
  const released = [...alive]
    .filter((step) => releases.has(step) || isNull(step))
    .map((step) => reach(step, "next", leaves));
  return [...exits]
    .filter(([step]) => alive.has(step) && !releases.has(step))
    .map(([step, exit]) => ({ exit, isSharedWithRelease: released.some((reached) => reached.has(step)) }));
}

/** A statement that is one unknown word can only be a macro. */
function isUnreadable(model: Model, node: Node): boolean {
  if (node.kind === "opaque" || node.kind === "macroUse") return true;
  const isWord = node.kind === "name" && node.parent?.kind === "expressionStatement";
  return isWord && model.declarationsOf(node).length + model.macros(node.text).length === 0;
}

/** A call that gets at the exception without being given it, by `std::current_exception` or by a `throw;` of its own. */
function takesCurrentException(model: Model, node: Node): boolean {
  if (node.kind !== "call") return false;
  const rethrows = (each: Node): boolean => each.kind === "throw" && !each.operand && !handlerAround(each);
  return (
    calleeNameOf(node)?.text === "current_exception" ||
    overloadsOf(model, node)
      .flatMap(({ declaration }) => (isFromLibrary(declaration) ? [] : definitionsOf(model, declaration)))
      .some((definition) => definition.node.bodies.some((body) => someDescendant(body, rethrows)))
  );
}

/** `Delete` itself, the flag that it tests, or a method of the project's exception class that ends in it. */
function deletesObject(model: Model, { name, parent }: Member): boolean {
  if (name.text === "Delete" || name.text === "m_bAutoDelete") return true;
  const deletes = (node: Node): boolean =>
    (node.kind === "delete" && node.operand.kind === "this") ||
    (node.kind === "call" && ownMemberNameOf(node.callee)?.text === "Delete");
  return (
    parent?.kind === "call" && parent.callee.kind === "member" && parent.callee.name === name
      ? overloadsOf(model, parent)
      : []
  )
    .flatMap(({ declaration }) => (isFromLibrary(declaration) ? [] : definitionsOf(model, declaration)))
    .some((definition) => definition.node.bodies.some((body) => someDescendant(body, deletes)));
}

/** Anything but looking at the exception or testing the pointer may end its life or keep it. */
function disposesOf(model: Model, use: Name): boolean {
  const { parent } = use;
  if (parent?.kind === "member") return deletesObject(model, parent);
  if (parent?.kind === "unary")
    return parent.operator === "&" || (parent.parent?.kind === "member" && deletesObject(model, parent.parent));
  if (parent?.kind === "cast") return parent.type.kind !== "builtinType";
  if (parent?.kind === "conditional") return parent.condition !== use;
  if (parent?.kind === "call") return !readingMacros.has(calleeNameOf(parent)?.text ?? "");
  return !["if", "binary", "expressionStatement"].includes(parent?.kind ?? "");
}

/** The pointer goes to a function of the project that only looks at the exception, as one that logs it does. */
function isOnlyShown(model: Model, use: Name): boolean {
  const call = use.parent?.kind === "call" ? use.parent : undefined;
  const [only, ...others] = call ? overloadsOf(model, call) : [];
  const method = only && asMethod(only.declaration);
  if (!only || others.length > 0 || (method && isVirtual(model, method) !== false)) return false;
  const index = call!.arguments.indexOf(use);
  const onlyLooks = ({ node, model: there }: Placed<FunctionDeclaration>): boolean => {
    const parameter = node.parameters[index];
    if (!parameter || there.declaredTypeOf(parameter).kind !== "pointer") return false;
    return node.bodies.every(
      (body) =>
        hiddenUsesOf(there, parameter, body).length === 0 &&
        !usesOf(there, parameter, body).some((each) => disposesOf(there, each)),
    );
  };
  const definitions = definitionsOf(model, only.declaration);
  return definitions.length > 0 && definitions.every(onlyLooks);
}

function provesNull(model: Model, { kind, node }: Step, parameter: Variable): boolean {
  if ((kind !== "true" && kind !== "false") || (node?.kind !== "name" && node?.kind !== "binary")) return false;
  const { operand, holdsForZero } = asZeroTest(model, node);
  return operand.kind === "name" && model.variableOf(operand) === parameter && holdsForZero === (kind === "true");
}

function waysOutOf(model: Model, handler: Handler): Node[] {
  const labels = new Set(descendants(handler, "label").map(({ name }) => name));
  const isOutside = (target: Node | undefined): boolean => !target || !contains(handler, target);
  const exits: Node[] = [handler];
  walk(handler.body, (node) => {
    const leaves =
      node.kind === "return" ||
      (node.kind === "goto" && !labels.has(node.label)) ||
      (node.kind === "break" && isOutside(enclosing(node, "for", "rangeFor", "while", "doWhile", "switch"))) ||
      (node.kind === "continue" && isOutside(enclosing(node, "for", "rangeFor", "while", "doWhile"))) ||
      (node.kind === "expressionStatement" &&
        throwsAnother(model, node.expression, handler) &&
        isOutside(enclosing(node, "try")));
    if (leaves) exits.push(node);
    return node.kind !== "lambda";
  });
  return exits;
}

function throwsAnother(model: Model, expression: Expression, handler: Handler): boolean {
  const isRethrow =
    expression.kind === "throw"
      ? !expression.operand
      : expression.kind === "call" && calleeNameOf(expression)?.text === "THROW_LAST";
  return endingOf(model, expression) === "throws" && !(isRethrow && handlerAround(expression) === handler);
}

/** Whether the project makes an exception of this class with `new`, or the `try` calls its code that is out of sight. */
export function mayCatchAllocated(model: Model, handler: Handler, caught: Type): boolean {
  if (caught.kind !== "class" || !isFromLibrary(caught.declaration)) return true;
  const isUnseen = (node: Node): boolean =>
    node.kind === "call" &&
    overloadsOf(model, node).some(
      ({ declaration }) =>
        !isFromLibrary(declaration) && !declaration.isPure && definitionsOf(model, declaration).length === 0,
    );
  const isAllocated = isSpelledAfter(model, "new", caught.name);
  return isAllocated !== undefined && (isAllocated || someDescendant(enclosing(handler, "try")!.body, isUnseen));
}

/** Whether the project writes a name right after a keyword. Undefined if its files cannot all be searched. */
function isSpelledAfter(model: Model, keyword: string, name: string): boolean | undefined {
  return model.project
    .filesMentioning(name)
    ?.some(({ tree }) => tree.placesOf(name).some(({ start }) => tree.tokenNear(start, -1)?.text === keyword));
}
