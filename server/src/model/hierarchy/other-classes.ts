import { isCloningName, isSingletonGetterName, isTypeQueryName } from "../../knowledge/polymorphism";
import type { Expression, FunctionDeclaration, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { accessOf, usesOf } from "../access";
import { calleeNameOf, overloadsOf } from "../calls";
import { hasUnknownAncestry } from "../classes";
import { declarationOf, definitionsOf, occurrencesOf } from "../definitions";
import { isSameExpression, withObject } from "../expressions";
import { valueOf } from "../flow";
import { settingBefore } from "../last-setting";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { premisesOf } from "../premises";
import { indexWordOf, isAutomatic, isDeclaringName, isField, isParameter } from "../symbols";
import { type ClassType, type Type } from "../types";
import { argumentsFor } from "./callers";
import { isChosenByCase, nullTestsOf, subjectOf, testsOperandInstead, withoutGet, type CheckedCast } from "./downcasts";
import { pointeeOf, sourcesOf } from "./dynamic-types";
import { asMethod, isVirtual, overriddenBy } from "./overrides";
import { derivesFrom, isLikeComInterface } from "./polymorphism";

const mostOrigins = 32;

/**
 * Whether the code shows that a checked cast may meet an object of another class. Most casts with no test stand for a
 * `static_cast`, and their authors know the class by some convention that no analysis sees.
 */
export function mayMeetOtherClass(
  model: Model,
  cast: CheckedCast,
  operand: Expression,
  target: Type,
  use: Node,
): boolean {
  const given = pointeeOf(model.typeOf(operand));
  if (target.kind !== "class" || (given?.kind === "class" && isOrExtends(model, given, target))) return false;
  if (isChosenByTag(model, cast)) return false;
  // A test that is of the wrong pointer, or comes too late, shows that the function itself doubts the class.
  const tests = cast.kind === "cast" ? nullTestsOf(model, cast) : [];
  if (tests.length === 0 && cast.kind === "cast" && testsOperandInstead(model, cast)) return true;
  if (given?.kind !== "class" || !isOwnHierarchy(model, given, target)) return false;
  if (tests.length > 0) return tests.every(({ start }) => start > use.start);

  const assigned = settingBefore(model, operand, cast)?.values ?? [];
  const origins = new Set(assigned.length > 0 ? assigned : [operand]);
  for (const origin of origins) {
    const pointer = withoutGet(origin);
    const type = pointeeOf(model.typeOf(pointer));
    if (type?.kind === "class" && isOrExtends(model, type, target)) continue;
    if (isMadeAsOther(model, pointer, target) || isOpen(model, pointer, target)) return true;
    const sources = meetsEverySource(model, pointer) ? sourcesOf(model, pointer, false) : [];
    for (const source of [...sources, ...wholesOf(model, pointer)])
      if (origins.size < mostOrigins && fileOf(source) === fileOf(cast)) origins.add(source);
  }
  return false;
}

/**
 * Whether each value that is ever put into a place can come out of it here. A function's result, an element that is
 * picked by its key or its position, and the state in which a method is called are the project's own convention.
 */
function meetsEverySource(model: Model, pointer: Expression): boolean {
  switch (pointer.kind) {
    case "cast":
    case "conditional":
      return true;
    case "subscript":
      return isLoopCursor(model, pointer.index);
    case "call":
      return calleeNameOf(pointer)?.text === "at" && isLoopCursor(model, pointer.arguments[0]);
    case "unary":
      return isLoopCursor(model, pointer.operand);
    default:
      if (pointer.kind === "member" && pointer.name.text === "second")
        return isLoopCursor(model, pointer.object.kind === "unary" ? pointer.object.operand : pointer.object);
      return isAutomatic(model.variableOf(pointer)) || isEntryPoint(model, enclosing(pointer, "function"));
  }
}

/** Whether a loop around it takes an index, an iterator or a variable through every element. */
function isLoopCursor(model: Model, value: Expression | undefined): boolean {
  const cursor = model.variableOf(value);
  if (!value || !cursor) return false;
  if (cursor.parent?.kind === "rangeFor") return true;
  const loop = enclosing(value, "for", "while");
  return (
    !!loop?.condition && someDescendant(loop.condition, (it) => it.kind === "name" && model.variableOf(it) === cursor)
  );
}

/** Whether nothing in the project calls a function or hands it on, so that no caller sees to its premises. */
function isEntryPoint(model: Model, definition: FunctionDeclaration | undefined): boolean {
  const declaration = definition && declarationOf(model, definition);
  if (!declaration || indexWordOf(declaration.name.text) !== declaration.name.text) return false; // No use names an operator.
  const method = asMethod(declaration);
  if (method && isVirtual(model, method) !== false) return false;
  const found = occurrencesOf(model, declaration.name.text, fileOf(declaration).path);
  return !!found && !found.hasUnseen && found.names.every(({ node }) => isDeclaringName(node));
}

/** A framework hands back the objects that the program gave it, and a COM interface has one class behind it. */
function isOwnHierarchy(model: Model, given: ClassType, target: ClassType): boolean {
  const isFrameworks = isFromLibrary(given.declaration) && !given.name.startsWith("std::");
  return given.isDefined && !isFrameworks && !hasUnknownAncestry(model, target) && !isLikeComInterface(model, given);
}

function isOrExtends(model: Model, type: ClassType, target: ClassType): boolean {
  return type.declaration === target.declaration || derivesFrom(model, type, target);
}

/** `new Box` or `&box`, whose exact class is known. */
function isMadeAsOther(model: Model, pointer: Expression, target: ClassType): boolean {
  const object = pointer.kind === "unary" && pointer.operator === "&" ? model.variableOf(pointer.operand) : undefined;
  const maker = pointer.kind === "call" ? calleeNameOf(pointer)?.text : undefined;
  const isMade = pointer.kind === "new" || maker === "make_shared" || maker === "make_unique";
  const type = isMade ? pointeeOf(model.typeOf(pointer)) : object && model.declaredTypeOf(object);
  return type?.kind === "class" && !hasUnknownAncestry(model, type) && !isOrExtends(model, type, target);
}

/** The object whose address or copy a pointer is, or the container that it is taken from. */
function wholesOf(model: Model, pointer: Expression): Expression[] {
  if (pointer.kind === "unary") return pointer.operator === "&" ? [pointer.operand] : [];
  if (pointer.kind === "call")
    return pointer.callee.kind === "member" && isCloningName(pointer.callee.name.text) ? [pointer.callee.object] : [];
  const loop = model.variableOf(pointer)?.parent;
  const range = loop?.kind === "rangeFor" ? model.variableOf(loop.range) : undefined;
  return loop?.kind === "rangeFor" && range && isParameter(range) ? [loop.range] : [];
}

/** Whether the project leaves the choice of an object to code that is out of sight, or is yet to be written. */
function isOpen(model: Model, source: Expression, target: ClassType): boolean {
  if (source.kind === "call") {
    const callees = source.arguments.length === 0 ? overloadsOf(model, source) : [];
    const isUndefined = (callee: FunctionDeclaration): boolean =>
      !asMethod(callee) &&
      !isSingletonGetterName(callee.name.text) &&
      !isFromLibrary(callee) &&
      definitionsOf(model, callee).length === 0;
    return model.project.isIndexed && callees.length === 1 && isUndefined(callees[0]!.declaration);
  }
  const variable = source.kind === "name" ? model.variableOf(source) : undefined;
  if (!variable) return false;
  if (isField(variable)) return !variable.initializer && isOnlyRead(model, variable);
  const body = isParameter(variable) ? enclosing(source, "body") : undefined;
  const isAsPassed = body && usesOf(model, variable, body).every((use) => accessOf(model, use) !== "assign");
  return isAsPassed === true && takesAnyObject(model, variable, target);
}

function isOnlyRead(model: Model, field: Variable): boolean {
  const found =
    model.declaredTypeOf(field).kind === "pointer" && occurrencesOf(model, field.name!.text, fileOf(field).path);
  if (!found || found.hasUnseen) return false;
  return found.names.every(({ node, model: there }) => {
    const { parent } = node;
    const use = withObject(node);
    return isDeclaringName(node) || (parent?.kind !== "memberInitializer" && accessOf(there, use) === "read");
  });
}

/** Whether a function has no caller that settles a parameter's class, or has one that passes another. */
function takesAnyObject(model: Model, parameter: Variable, target: ClassType): boolean {
  const declaration = parameter.parent?.kind === "function" ? declarationOf(model, parameter.parent) : undefined;
  if (!declaration) return false;
  const method = asMethod(declaration);
  // Whoever registers an override pairs it with its data. `equals(const Base*)` is open to any class, though.
  if (method && isVirtual(model, method) !== false) {
    const isComparison = /equal|compare|same|^operator(==|!=|<)$/i.test(declaration.name.text);
    return isComparison && method.owner.declaration === target.declaration && overriddenBy(model, method).length > 0;
  }
  if (isEntryPoint(model, declaration)) return true;
  return argumentsFor(model, parameter).some((argument) => {
    const there = model.project.modelAt(argument) ?? model;
    return isMadeAsOther(there, valueOf(there, argument), target);
  });
}

/** Whether a `switch`, a test of some kind or tag, or the failure of a series of casts of the object leads here. */
function isChosenByTag(model: Model, cast: CheckedCast): boolean {
  const subject = subjectOf(cast)!;
  const isOtherCast = (node: Node): boolean => {
    const other = subjectOf(node);
    return other !== undefined && isSameExpression(model, other, subject);
  };
  const isTag = (node: Node): boolean => {
    if (node.kind === "binary" && (node.operator === "==" || node.operator === "!="))
      return isEnumerator(model, node.left) || isEnumerator(model, node.right);
    return node.kind === "member" && isTypeQueryName(node.name.text);
  };
  if (isChosenByCase(cast)) return true;
  const premises = premisesOf(cast);
  const failedCasts = premises.filter(({ condition, holds }) => !holds && someDescendant(condition, isOtherCast));
  return failedCasts.length > 1 || premises.some(({ condition }) => someDescendant(condition, isTag));
}

function isEnumerator(model: Model, value: Expression): boolean {
  return value.kind === "name" && model.declarationsOf(value)[0]?.kind === "enumerator";
}
