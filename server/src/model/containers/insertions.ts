import { elementMethods, insertingMethods } from "../../knowledge/container-methods";
import type { Call, Expression, Member, Node, Variable } from "../../syntax/tree";
import { calleeNameOf } from "../calls";
import { withCasts } from "../expressions";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import type { Type } from "../types";
import { containerNameOf } from "./element-uses";

export interface Insertion {
  /** The call, the assignment to `m[key]`, or the element of a braced list. */
  node: Expression;
  container: Variable;
  /** The container is a member of a global, or of an object that the code only points to, as in `node->children`. */
  isElsewhere?: boolean;
  /** The variable that the container is a part of: `bus` in `bus.ports`. */
  whole?: Variable;
}

/** The insertion into a container of raw pointers that takes this value, alone or as the second of a pair. */
export function insertionTaking(model: Model, value: Expression): Insertion | undefined {
  const pointer = withCasts(value);
  const listed = containerListing(pointer);
  if (listed && holdsRawPointers(model.declaredTypeOf(listed))) return { node: pointer, container: listed };
  const argument =
    pointer.parent && secondOfPair(pointer.parent) === pointer ? (pointer.parent as Expression) : pointer;
  const { parent } = argument;
  let object: Expression | undefined;
  if (parent?.kind === "assignment" && parent.right === argument) {
    object = parent.left.kind === "subscript" ? parent.left.object : objectCalled(parent.left, elementMethods);
  } else if (parent?.kind === "call" && insertedValueOf(parent) === pointer) {
    object = objectCalled(parent, insertingMethods);
  }
  const container = model.variableOf(object);
  const isElsewhere = object?.kind === "member" && !isAtHand(model, object);
  const whole = object?.kind === "member" ? wholeOf(model, object) : undefined;
  return container && holdsRawPointers(model.declaredTypeOf(container))
    ? { node: parent as Expression, container, isElsewhere, whole }
    : undefined;
}

/** The element that a call such as `push_back(x)` or `insert(make_pair(key, x))` adds. */
export function insertedValueOf(call: Call): Expression | undefined {
  const last = call.arguments.at(-1);
  return last && (secondOfPair(last) ?? last);
}

function isAtHand(model: Model, { object, isArrow }: Member): boolean {
  if (isArrow) return object.kind === "this";
  const variable = model.variableOf(object);
  return object.kind === "member" ? isAtHand(model, object) : !variable || isAutomatic(variable) || isField(variable);
}

function wholeOf(model: Model, { object, isArrow }: Member): Variable | undefined {
  const variable = isArrow ? undefined : model.variableOf(object);
  // A reference lives as long as its function, and the object behind it need not.
  if (!variable || model.declaredTypeOf(variable).kind === "reference") return undefined;
  return (object.kind === "member" && wholeOf(model, object)) || variable;
}

function objectCalled(call: Expression, methods: ReadonlySet<string>): Expression | undefined {
  const callee = call.kind === "call" ? call.callee : undefined;
  return callee?.kind === "member" && !callee.isArrow && methods.has(callee.name.text) ? callee.object : undefined;
}

/** The variable in whose braced initializer a value stands: `v{a, b}`, `v = {a, b}` or `m = {{key, a}}`. */
function containerListing(value: Expression): Variable | undefined {
  let list = value.parent;
  while (list?.kind === "braces" && !list.type) list = list.parent;
  const isBraced = list?.kind === "initializer" && (list.style === "braces" || list !== value.parent);
  return isBraced && list?.parent?.kind === "variable" ? list.parent : undefined;
}

function secondOfPair(node: Node): Expression | undefined {
  if (node.kind === "braces") return node.elements.length === 2 ? node.elements[1] : undefined;
  if (node.kind !== "call" || node.callee.kind !== "name") return undefined;
  return ["make_pair", "pair", "value_type"].includes(calleeNameOf(node)!.text) ? node.arguments[1] : undefined;
}

/** Where a container template takes its element type, if not first. */
const elementArguments = new Map([
  ["CMap", 2],
  ["CAtlMap", 1],
]);

function holdsRawPointers(type: Type): boolean {
  const name = containerNameOf(type);
  if (!name || !("arguments" in type)) return false;
  const element = type.arguments[elementArguments.get(name) ?? (name.endsWith("map") ? 1 : 0)];
  return /Ptr|^COb|ToOb$/.test(name) || element?.kind === "pointer";
}
