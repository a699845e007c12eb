import { readingMacros } from "../../knowledge/control-flow";
import type { Expression, FunctionDeclaration, Handler, Name, Node, Variable } from "../../syntax/tree";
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
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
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

/** The ways out of a handler that neither delete, rethrow nor hand on the exception. */
export function leaksOf(model: Model, handler: Handler, parameter: Variable): Leak[] {
  const body = enclosing(handler, "body")!;
  const isUnreadable = someDescendant(handler, (node) => node.kind === "opaque" || node.kind === "macroUse");
  if (isUnreadable || hiddenUsesOf(model, parameter, body).some((node) => contains(handler, node))) return [];
  const disposals = usesOf(model, parameter, body).filter((use) => disposesOf(use) && !isOnlyShown(model, use));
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

/** Anything but looking at the exception or testing the pointer may end its life or keep it. */
function disposesOf(use: Name): boolean {
  const { parent } = use;
  if (parent?.kind === "member") return parent.name.text === "Delete";
  if (parent?.kind === "unary") return parent.operator === "&";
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
      (body) => hiddenUsesOf(there, parameter, body).length === 0 && !usesOf(there, parameter, body).some(disposesOf),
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
  const isAllocatedIn = ({ tree }: SourceFile): boolean =>
    tree.placesOf(caught.name).some(({ start }) => tree.tokenNear(start, -1)?.text === "new");
  const isUnseen = (node: Node): boolean =>
    node.kind === "call" &&
    overloadsOf(model, node).some(
      ({ declaration }) =>
        !isFromLibrary(declaration) && !declaration.isPure && definitionsOf(model, declaration).length === 0,
    );
  const files = model.project.filesMentioning(caught.name);
  return (
    files !== undefined && (files.some(isAllocatedIn) || someDescendant(enclosing(handler, "try")!.body, isUnseen))
  );
}
