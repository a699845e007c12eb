import { onlyReadsText } from "../../knowledge/com";
import { lifetimeMethods } from "../../knowledge/container-methods";
import type { ClassDeclaration, Expression, New, Variable } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { destinationsOf, isDiscarded } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { ancestorsOf, hasHiddenMembers, hasUnknownAncestry, methodsOf } from "../classes";
import { definitionsOf, type Placed } from "../definitions";
import { withCasts } from "../expressions";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import { variableGiven } from "../memory/adoptions";
import { isPlatformStruct } from "../memory/operators";
import { parametersTaking } from "../memory/parameters";
import { allUsesOf } from "../memory/uses";
import type { Model } from "../model";
import { isAutomatic, isField, isParameter } from "../symbols";
import { characterWidthOf, elementOf, isScalar, withoutReference, type Type } from "../types";
import { elementUsesOf } from "./element-uses";
import { insertionTaking } from "./insertions";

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
  const borrows = ({ node: variable, model: there }: Placed<Variable>): boolean => {
    if (seen.has(variable) || !variable.name) return true;
    seen.add(variable);
    const uses = allUsesOf(there, variable);
    return !!uses && !uses.hasUnseen && uses.places.every(({ node }) => isOnlyBorrowed(there, node, container, seen));
  };
  const copy = variableGiven(model, value);
  if (copy) {
    if (!isAutomatic(copy) || isParameter(copy) || !isRawPointer(model, copy)) return false;
    if (parent?.kind === "assignment" && !isOnlyBorrowed(model, parent, container, seen)) return false;
    return borrows({ node: copy, model });
  }
  switch (parent?.kind) {
    case "member":
      return !lifetimeMethods.has(parent.name.text) && !/^set_?(parent|owner)/i.test(parent.name.text);
    case "assignment":
      return parent.left === value && isOnlyBorrowed(model, parent, container, seen);
    case "unary":
      return parent.operator === "*" ? !mayGiveAddress(model, parent) : parent.operator === "!";
    case "binary":
      return ["==", "!=", "&&", "||"].includes(parent.operator) || isPrinted(parent);
    case "if":
    case "while":
      return true;
    case "subscript":
      // As an index, the pointer is a map's key, and may be deleted from there.
      return parent.object === value && !(parent.parent?.kind === "unary" && parent.parent.operator === "&");
    case "conditional":
      return parent.condition === value;
    case "call": {
      const parameters = parametersTaking(model, value);
      if (parameters) return parameters.every((each) => isRawPointer(each.model, each.node) && borrows(each));
      if (isDiscarded(parent) && onlyReadsText(libraryCalleeOf(model, parent) ?? "")) return true;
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

function isRawPointer(model: Model, variable: Variable): boolean {
  return variable.type.kind === "autoType" || withoutReference(model.declaredTypeOf(variable)).kind === "pointer";
}

/** Whether an object's address may be taken again, here or through a reference to it. */
function mayGiveAddress(model: Model, object: Expression, seen = new Set<Variable>()): boolean {
  const { parent } = object;
  if (parent?.kind === "return" || (parent?.kind === "unary" && parent.operator === "&")) return true;
  const givesAddress = ({ node: reference, model: there }: Placed<Variable>): boolean => {
    if (reference.type.kind !== "referenceType" || !reference.name || seen.has(reference)) return false;
    seen.add(reference);
    const uses = isAutomatic(reference) ? allUsesOf(there, reference) : undefined;
    return !uses || uses.hasUnseen || uses.places.some(({ node }) => mayGiveAddress(there, node, seen));
  };
  const variable = parent?.kind === "initializer" ? variableGiven(model, object) : undefined;
  if (variable?.type.kind === "referenceType") return givesAddress({ node: variable, model });
  if (parent?.kind !== "call" && parent?.kind !== "initializer") return false;
  if (parent.kind === "call" && calleeNameOf(parent)?.text === "addressof") return true;
  const isWritable = (type: Type): boolean => type.kind === "reference" && !type.target.isConst;
  return parametersTaking(model, object)?.some(givesAddress) ?? destinationsOf(model, object)?.some(isWritable) ?? true;
}

function isPrinted(shift: Expression): boolean {
  let stream = shift;
  while (stream.kind === "binary" && stream.operator === "<<") stream = stream.left;
  return stream.kind === "name" && /^w?c(out|err|log)$/.test(stream.text);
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
    definitionsOf(model, method).some(({ node, model: there }) =>
      someDescendant(node, (each) => {
        if (each.kind !== "this") return false;
        const user = each.parent!;
        if (user.kind === "unary")
          return method.role === "constructor" && user.operator === "*" && mayGiveAddress(there, user);
        return user.kind !== "member" && user.kind !== "binary";
      }),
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
