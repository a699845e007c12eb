import { insertingMethods, lifetimeMethods } from "../../knowledge/container-methods";
import type { ClassDeclaration, Expression, New, Variable } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { destinationsOf, isDiscarded } from "../access";
import { calleeNameOf } from "../calls";
import { ancestorsOf, hasHiddenMembers, hasUnknownAncestry, methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { withCasts } from "../expressions";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import { variableGiven } from "../memory/adoptions";
import { isPlatformStruct } from "../memory/operators";
import { allUsesOf } from "../memory/uses";
import type { Model } from "../model";
import { isAutomatic, isField, isParameter } from "../symbols";
import { characterWidthOf, elementOf, isScalar, type Type } from "../types";
import { containerNameOf, elementUsesOf } from "./element-uses";

export interface Insertion {
  /** The call, or the assignment to `m[key]`. */
  node: Expression;
  container: Variable;
}

/** The insertion into a container of raw pointers that takes this value, alone or as the second of a pair. */
export function insertionTaking(model: Model, value: Expression): Insertion | undefined {
  let argument = withCasts(value);
  while (isPairEndingIn(argument)) argument = argument.parent as Expression;
  const { parent } = argument;
  let object: Expression | undefined;
  if (parent?.kind === "assignment" && parent.right === argument && parent.left.kind === "subscript") {
    object = parent.left.object;
  } else if (parent?.kind === "call" && parent.callee.kind === "member" && !parent.callee.isArrow) {
    const inserts = insertingMethods.has(parent.callee.name.text) && parent.arguments.at(-1) === argument;
    object = inserts ? parent.callee.object : undefined;
  }
  const container = model.variableOf(object);
  return container && holdsRawPointers(model.declaredTypeOf(container))
    ? { node: parent as Expression, container }
    : undefined;
}

/** Whether nothing can delete what a container points to: neither it nor an element is ever handed on. */
export const keepsPointersToItself = perProject(false, (model, container: Variable): boolean => {
  const isLocal = isAutomatic(container) && !isParameter(container);
  if (!isLocal && !(isField(container) && isWhollySeen(model, container.parent as ClassDeclaration))) return false;
  // Another build of the function has its own copy of the variable, and may delete.
  if (isLocal && enclosing(container, "function")?.bodies.length !== 1) return false;
  const uses = elementUsesOf(model, container);
  return uses?.elements.every(({ node, model: there }) => isOnlyBorrowed(there, node, container)) ?? false;
});

/** Whether the code around a pointer only looks at it or its object, or stores it in this container. */
export function isOnlyBorrowed(
  model: Model,
  pointer: Expression,
  container: Variable,
  seen = new Set<Variable>(),
): boolean {
  const value = withCasts(pointer);
  const { parent } = value;
  if (isDiscarded(value) || insertionTaking(model, value)?.container === container) return true;
  const copy = variableGiven(model, value);
  if (copy) {
    const type = model.declaredTypeOf(copy);
    const isRaw = (type.kind === "reference" ? type.target : type).kind === "pointer" || copy.type.kind === "autoType";
    if (!isAutomatic(copy) || isParameter(copy) || !isRaw) return false;
    if (parent?.kind === "assignment" && !isOnlyBorrowed(model, parent, container, seen)) return false;
    if (seen.has(copy)) return true;
    seen.add(copy);
    const uses = allUsesOf(model, copy);
    return !!uses && !uses.hasUnseen && uses.places.every(({ node }) => isOnlyBorrowed(model, node, container, seen));
  }
  switch (parent?.kind) {
    case "member":
      return !lifetimeMethods.has(parent.name.text) && !/^set_?(parent|owner)/i.test(parent.name.text);
    case "assignment":
      return parent.left === value && isOnlyBorrowed(model, parent, container, seen);
    case "unary":
      if (parent.operator !== "*") return parent.operator === "!";
      return !(parent.parent?.kind === "unary" && parent.parent.operator === "&") && parent.parent?.kind !== "return";
    case "binary":
      return ["==", "!=", "&&", "||"].includes(parent.operator);
    case "if":
    case "while":
    case "subscript":
      return true;
    case "conditional":
      return parent.condition === value;
    case "call": {
      // A function that takes text to read, such as `strlen`, keeps nothing.
      const destinations = destinationsOf(model, value);
      return (
        !!destinations?.length && destinations.every((it) => characterWidthOf(elementOf(it)) && elementOf(it)!.isConst)
      );
    }
    default:
      return false;
  }
}

/** Whether a new object may find an owner by itself: it is given a parent, counts references or registers itself. */
export function mayManageItself(model: Model, creation: New): boolean {
  const type = model.typeFrom(creation.type);
  if (isScalar(type) || isPlatformStruct(type)) return false;
  if (type.kind !== "class" || hasUnknownAncestry(model, type)) return true;
  const mayBeParent = (argument: Expression): boolean => {
    const given = model.typeOf(argument);
    const target = given.kind === "pointer" ? given.target : undefined;
    if (target) return target.kind === "class" || target.kind === "unknown";
    return given.kind === "unknown" || (argument.kind === "unary" && argument.operand.kind === "this");
  };
  if (creation.initializer?.arguments.some(mayBeParent)) return true;
  return [type, ...ancestorsOf(model, type).map((each) => each.type)].some(
    (each) => each.kind === "class" && managesItself(model, each.declaration),
  );
}

const managesItself = perProject(true, (model, declaration: ClassDeclaration): boolean => {
  if (isFromLibrary(declaration))
    return ["IUnknown", "CCmdTarget", "CException"].includes(declaration.name?.text ?? "");
  const methods = methodsOf(declaration);
  if (methods.some(({ name }) => lifetimeMethods.has(name.text) || name.text === "operator new")) return true;
  return methods.some((method) =>
    definitionsOf(model, method).some(({ node }) =>
      someDescendant(
        node,
        (each) => each.kind === "this" && !["member", "unary", "binary"].includes(each.parent!.kind),
      ),
    ),
  );
});

/** A method that is defined out of sight, or a friend, may empty the container. */
function isWhollySeen(model: Model, owner: ClassDeclaration): boolean {
  if (hasHiddenMembers(owner)) return false;
  const needsDefinition = methodsOf(owner).filter(
    (each) =>
      !each.isPure &&
      !each.isDeleted &&
      !each.isDefaulted &&
      each.role !== "constructor" &&
      each.name.text !== "operator=",
  );
  return needsDefinition.every((method) => definitionsOf(model, method).length > 0);
}

function isPairEndingIn(value: Expression): boolean {
  const { parent } = value;
  if (parent?.kind === "braces") return parent.elements.length === 2 && parent.elements[1] === value;
  if (parent?.kind !== "call" || parent.arguments[1] !== value || parent.callee.kind !== "name") return false;
  return ["make_pair", "pair", "value_type"].includes(calleeNameOf(parent)?.text ?? "");
}

function holdsRawPointers(type: Type): boolean {
  const name = containerNameOf(type);
  if (!name || !("arguments" in type)) return false;
  return /Ptr|^COb/.test(name) || type.arguments[name.endsWith("map") ? 1 : 0]?.kind === "pointer";
}
