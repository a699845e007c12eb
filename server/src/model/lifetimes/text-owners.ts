import { builds, owningBuildsOf, type Build } from "../../knowledge/atl-conversions";
import { countedStrings, freeingFunctions, owningStrings, textAccessors } from "../../knowledge/text-pointers";
import type { Expression, FunctionDeclaration, Node, Variable } from "../../syntax/tree";
import { descendants, someDescendant } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { possibleBuilds } from "../atl/builds";
import { converterOf } from "../atl/conversions";
import { constructedTypeOf, libraryCalleeOf, overloadsOf, returnTypeOf } from "../calls";
import { methodsOf } from "../classes";
import { definitionsOf } from "../definitions";
import { withCasts, withoutCasts } from "../expressions";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import { perModel } from "../memo";
import type { Model } from "../model";
import { ancestorsInBody } from "../repetition";
import { isField, qualifiedNameOf } from "../symbols";
import type { ClassType, Type } from "../types";

/** A pointer to text that goes away with an object. */
export interface OwnedText {
  owner: Expression;
  /** The owner itself where it converts to a pointer, or else the use of its `c_str()` or the like. */
  pointer: Expression;
  /** The builds in which the text is the owner's own. */
  builds: readonly Build[];
}

/** The text that an expression owns and hands out at this place, if any. */
export function ownedTextOf(model: Model, owner: Expression): OwnedText | undefined {
  const object = afterChaining(model, owner);
  const { parent } = object;
  const accessor = parent?.kind === "member" && parent.object === object ? parent : undefined;
  const call = accessor?.parent?.kind === "call" && accessor.parent.callee === accessor ? accessor.parent : undefined;
  const pointer = call ?? accessor ?? object;
  if (accessor?.isArrow) return undefined;
  const isLibraryAccess = !accessor || textAccessors.has(accessor.name.text);
  const converter = converterOf(model, owner);
  if (converter) {
    const owning = possibleBuilds(model, owner, owningBuildsOf(converter));
    return isLibraryAccess && owning.length > 0 ? { owner, pointer, builds: owning } : undefined;
  }
  const type = model.typeOf(owner);
  if (type.kind !== "class") return undefined;
  // A standard string has no conversion to a pointer, so such code is in no build.
  const isBare = !accessor && type.name === "std::basic_string";
  if (isBare && destinationsOf(model, object)?.some(({ kind }) => kind === "pointer")) return undefined;
  const isOwned = isFromLibrary(type.declaration)
    ? owningStrings.has(type.name) && isLibraryAccess
    : handsOutOwnText(model, type, accessor?.name.text ?? "operator cast");
  return isOwned ? { owner, pointer, builds } : undefined;
}

/** The last of the calls that change a library string and return it, as in `Name().Trim().MakeUpper()`. */
function afterChaining(model: Model, owner: Expression): Expression {
  const { parent } = owner;
  const call = parent?.kind === "member" && parent.object === owner && !parent.isArrow ? parent.parent : undefined;
  if (call?.kind !== "call" || call.callee !== parent) return owner;
  const overloads = overloadsOf(model, call);
  const result = returnTypeOf(model, overloads);
  const isChained = result.kind === "reference" && isOwningString(result.target) && isOwningString(model.typeOf(owner));
  return isChained ? afterChaining(model, call) : owner;
}

/** Whether an expression makes an object that dies with the full expression. */
export function isTemporary(model: Model, expression: Expression): boolean {
  switch (expression.kind) {
    case "call":
      if (constructedTypeOf(model, expression)) return true;
      if (overloadsOf(model, expression).length === 0) return converterOf(model, expression) !== undefined;
      return returnTypeOf(model, overloadsOf(model, expression)).kind === "class";
    case "cast":
      return model.typeFrom(expression.type).kind === "class";
    case "braces":
      return expression.type !== undefined;
    case "binary":
      return expression.operator === "+";
    case "conditional":
      return isTemporary(model, expression.whenTrue) && isTemporary(model, expression.whenFalse);
    default:
      return false;
  }
}

/** Whether every method of that name that gives a pointer gives one to memory that dies with the object. */
function handsOutOwnText(model: Model, type: ClassType, name: string): boolean {
  const methods = findMember(model, type, name)
    .map(({ declaration }) => declaration)
    .filter(
      (each) => each.kind === "function" && each.returnType && model.typeFrom(each.returnType).kind === "pointer",
    );
  return methods.length > 0 && methods.every((method) => returnsOwnText(model, method as FunctionDeclaration));
}

const returnsOwnText = perModel(false, (model, method: FunctionDeclaration): boolean => {
  if (method.parent?.kind !== "class") return false;
  if (isFromLibrary(method)) {
    const name = method.name.text;
    return (
      owningStrings.has(qualifiedNameOf(method.parent)) && (method.role === "conversion" || textAccessors.has(name))
    );
  }
  const destructor = methodsOf(method.parent).find((each) => each.role === "destructor");
  const results = definitionsOf(model, method).flatMap(({ node, model: there }) =>
    descendants(node, "return").map(({ value }) => value && fieldBehind(there, value)),
  );
  // A method that changes its object may be handing the memory over, as `Detach` does.
  const mayHandOver = !method.isConst && method.role !== "conversion";
  const isOwn = (field: Variable | undefined): boolean => {
    const type = field && model.declaredTypeOf(field);
    if (type?.kind === "class" && countedStrings.has(type.name)) return false;
    if (type?.kind !== "pointer") return type?.kind === "array" || isOwningString(type);
    return !mayHandOver && destructor !== undefined && frees(model, destructor, field!, 2);
  };
  return results.length > 0 && results.every(isOwn);
});

function isOwningString(type: Type | undefined): boolean {
  return type?.kind === "class" && owningStrings.has(type.name);
}

/** The data member of this object behind `m_text`, `m_text.c_str()` or `m_text ? m_text : ""`. */
function fieldBehind(model: Model, expression: Expression): Variable | undefined {
  const value = withoutCasts(expression);
  if (value.kind === "conditional")
    return fieldBehind(model, value.whenTrue.kind === "string" ? value.whenFalse : value.whenTrue);
  if (value.kind === "call") {
    const { callee } = value;
    const isAccess = callee.kind === "member" && !callee.isArrow && textAccessors.has(callee.name.text);
    return isAccess ? fieldBehind(model, callee.object) : undefined;
  }
  const variable =
    value.kind === "name" || (value.kind === "member" && value.object.kind === "this")
      ? model.variableOf(value)
      : undefined;
  return isField(variable) ? variable : undefined;
}

/** Whether a method frees a member, itself or through another, with no condition but a test of that member. */
function frees(model: Model, method: FunctionDeclaration, field: Variable, depth: number): boolean {
  const definitions = definitionsOf(model, method);
  const doesFree = (there: Model, node: Node): boolean => {
    if (node.kind === "delete") return fieldBehind(there, node.operand) === field;
    if (node.kind !== "call") return false;
    if (freeingFunctions.has(libraryCalleeOf(there, node) ?? "")) {
      return node.arguments.some((argument) => fieldBehind(there, argument) === field);
    }
    if (depth === 0 || node.callee.kind !== "name") return false;
    return overloadsOf(there, node).some(
      ({ declaration }) => declaration.parent === field.parent && frees(there, declaration, field, depth - 1),
    );
  };
  // A count of references or a flag of ownership means that the text may live on.
  const testsOnlyField = (there: Model, node: Node): boolean =>
    node.kind !== "if" ||
    descendants(node.condition, "name").every((name) => {
      const variable = there.variableOf(name);
      if (variable === field) return !isLookedThrough(name);
      return variable !== undefined && there.declaredTypeOf(variable).kind === "array";
    });
  return (
    definitions.length > 0 &&
    definitions.every(
      ({ node: definition, model: there }) =>
        descendants(definition, "return").every((exit) =>
          ancestorsInBody(exit).every((each) => testsOnlyField(there, each)),
        ) &&
        someDescendant(
          definition,
          (node) => doesFree(there, node) && ancestorsInBody(node).every((each) => testsOnlyField(there, each)),
        ),
    )
  );
}

/** A count of references may lie in front of the text, as in `--text[-1] == 0`. */
function isLookedThrough(pointer: Expression): boolean {
  const { parent } = withCasts(pointer);
  if (parent?.kind === "unary") return parent.operator !== "!";
  return parent?.kind === "subscript" || (parent?.kind === "binary" && ["+", "-"].includes(parent.operator));
}
