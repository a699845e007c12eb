import { isCloningName, isSingletonGetterName, isTypeQueryName } from "../../knowledge/polymorphism";
import type { Expression, Node } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { calleeNameOf } from "../calls";
import { basesOf, classAround, hasUnknownAncestry } from "../classes";
import { declarationOf, occurrencesOf } from "../definitions";
import { isSameExpression } from "../expressions";
import { valueOf } from "../flow";
import { settingBefore } from "../last-setting";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { premisesOf } from "../premises";
import { isDeclaringName, isParameter } from "../symbols";
import { isSameType, withConst, type ClassType, type Type } from "../types";
import { subjectOf, withoutGet, type CheckedCast } from "./downcasts";
import { onlyGets, pointeeOf } from "./dynamic-types";
import { asMethod, overriddenBy } from "./overrides";
import { derivesFrom, isLikeComInterface, lineageOf } from "./polymorphism";

/** Whether the code shows that a checked cast's object has the class, so that the cast stands for a `static_cast`. */
export function isClassKnown(model: Model, cast: CheckedCast, operand: Expression, target: Type): boolean {
  const [assigned] = settingBefore(model, operand, cast)?.values ?? [];
  const source = withoutGet(valueOf(model, assigned ?? operand));
  const given = pointeeOf(model.typeOf(operand));
  if (isFrameworksObject(model, given, target) || isChosenByTag(model, cast)) return true;
  if (target.kind !== "class") return false;
  if (given && implementsComInterface(model, target, given)) return true;
  if (onlyGets(model, source, target) || isPickedByCall(model, source, target)) return true;
  // A mix-in reaches the class that it is made to be mixed with.
  if (source.kind === "this") return given?.kind === "class" && !derivesFrom(model, target, given);
  if (comesWithCallback(model, source, target)) return true;
  const variable = model.variableOf(source);
  if (given?.kind !== "class" || (variable && isParameter(variable))) return false;
  return isNamedAfter(source, given, target);
}

/** A framework's lists, windows and events hand back, as their root class, the objects that the program gave them. */
function isFrameworksObject(model: Model, given: Type | undefined, target: Type): boolean {
  const isFrameworks = (type: ClassType): boolean => isFromLibrary(type.declaration) && !type.name.startsWith("std::");
  if (given?.kind === "class" && given.isDefined) return isFrameworks(given);
  return target.kind !== "class" || hasUnknownAncestry(model, target) || lineageOf(model, target).some(isFrameworks);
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
  if (enclosing(cast, "switch", "body")?.kind === "switch") return true;
  const premises = premisesOf(cast);
  const failedCasts = premises.filter(({ condition, holds }) => !holds && someDescendant(condition, isOtherCast));
  return failedCasts.length > 1 || premises.some(({ condition }) => someDescendant(condition, isTag));
}

/** A singleton, the copy of an object of the class, or what a factory or a registry gives for a fixed key. */
function isPickedByCall(model: Model, source: Expression, target: ClassType): boolean {
  if (source.kind !== "call") return false;
  const name = calleeNameOf(source)?.text ?? "";
  const { callee } = source;
  if (isCloningName(name)) {
    const object = callee.kind === "member" ? model.typeOf(callee.object) : classAround(model, source);
    const original = object && (pointeeOf(object) ?? object);
    if (original?.kind === "class")
      return original.declaration === target.declaration || derivesFrom(model, original, target);
  }
  return isSingletonGetterName(name) || source.arguments.some((it) => it.kind === "string" || isEnumerator(model, it));
}

/**
 * Whether the object comes in through a parameter whose type the function did not choose: it is a callback or an
 * override, and whoever registered it paired it with its data. `equals(const Base*)` is open to any class, though.
 */
function comesWithCallback(model: Model, source: Expression, target: ClassType): boolean {
  let root = source;
  while (root.kind === "member" || (root.kind === "call" && root.callee.kind === "member"))
    root = root.kind === "member" ? root.object : root.callee;
  const parameter = model.variableOf(root);
  const definition = parameter && isParameter(parameter) ? parameter.parent : undefined;
  const declaration = definition?.kind === "function" ? declarationOf(model, definition) : undefined;
  if (!declaration) return false;
  const method = asMethod(declaration);
  if (method && overriddenBy(model, method).length > 0) return method.owner.declaration !== target.declaration;
  const names = occurrencesOf(model, declaration.name.text, fileOf(declaration).path)?.names ?? [];
  return names.some(({ node, model: there }) => {
    const { parent } = node;
    const isHandedOn = parent?.kind === "call" ? parent.callee !== node : parent?.kind !== "member";
    return isHandedOn && !isDeclaringName(node) && there.declarationsOf(node).includes(declaration);
  });
}

/** `m_keyMacro`, a `Macro*`, says that it is a `KeyMacro`. */
function isNamedAfter(source: Expression, given: ClassType, target: ClassType): boolean {
  const name = source.kind === "member" ? source.name : source.kind === "name" ? source : undefined;
  const wordsOf = ({ declaration }: ClassType): string[] => wordsOfName(declaration.name?.text ?? "");
  const telling = wordsOf(target).filter((word) => word.length > 1 && !wordsOf(given).includes(word));
  const words = wordsOfName(name?.text ?? "");
  return !words.includes("maybe") && telling.some((word) => words.includes(word));
}

function isEnumerator(model: Model, value: Expression): boolean {
  return value.kind === "name" && model.declarationsOf(value)[0]?.kind === "enumerator";
}

/** A COM server gets from its own interface to the one class behind it. The interface's header is often generated. */
function implementsComInterface(model: Model, coclass: ClassType, given: Type): boolean {
  const isInterface =
    given.kind === "class"
      ? given.name !== "IUnknown" && given.name !== "IDispatch" && isLikeComInterface(model, given)
      : given.kind === "unknown" && /^I[A-Z]/.test(given.name ?? "");
  const isGiven = (type: Type): boolean => isSameType(type, withConst(given, false)) === true;
  // ATL's `IDispatchImpl<IShape, …>` derives from its first argument.
  return (
    isInterface &&
    basesOf(model, coclass).some(({ type }) => isGiven(type) || ("arguments" in type && type.arguments.some(isGiven)))
  );
}
