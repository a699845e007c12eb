import type { Node } from "../../syntax/tree";
import { fileOf, someDescendant } from "../../syntax/walk";
import { returnTypeOf } from "../calls";
import { isOrDerivesFrom, methodsOf } from "../classes";
import { isString } from "../constness/type-traits";
import { definitionsOf, signatureOf } from "../definitions";
import type { Model } from "../model";
import { entriesOfClass } from "../symbols";
import { decayed, elementOf, isSameType, withConst, type Type } from "../types";
import {
  haveSameParameters,
  haveSameSignature,
  inheritedNamesakesOf,
  isSameParameter,
  mayDeclareUnseen,
  mayInheritUnseen,
  namesakesIn,
  saysVirtual,
  type Method,
} from "./overrides";

/** A base's virtual function that a method of the same name fails to override. */
export interface NearMiss {
  target: Method;
  /** The indexes of the parameters whose types differ. Empty if only their number, or the qualifiers after them, do. */
  parameters: number[];
}

export function nearMissOf(model: Model, method: Method): NearMiss | undefined {
  const { declaration, owner } = method;
  const name = declaration.name.text;
  if (declaration.role !== "ordinary" || declaration.isOverride || declaration.isDeleted) return undefined;
  const inherited = name === "operator=" ? [] : inheritedNamesakesOf(model, method);
  const misses = inherited
    .filter((each) => saysVirtual(each.declaration) && !each.declaration.isFinal)
    .filter((each) => each.declaration.parameters.length === declaration.parameters.length)
    .filter((each) => haveSameSignature(model, method, each) === false);
  if (misses.length === 0) return undefined;

  // Beside an override or a `using`, a new signature is an overload on purpose.
  const entries = entriesOfClass(owner.declaration).get(name) ?? [];
  if (entries.some(({ kind }) => kind === "using") || mayDeclareUnseen(model, owner.declaration, name))
    return undefined;
  const mayMatch = (own: Method): boolean =>
    own.declaration.isOverride || inherited.some((each) => haveSameSignature(model, own, each) !== false);
  if (namesakesIn(owner, declaration).some(mayMatch)) return undefined;

  const own = signatureOf(model, declaration);
  const isClose = (target: Method): boolean =>
    signatureOf(model, target.declaration, target.owner.bindings).every((type, at) => isAlike(type, own[at]!));
  const close = misses.find((each) => haveSameParameters(model, method, each)) ?? misses.find(isClose);
  const longer = close ? undefined : inherited.find((each) => hasGainedDefaults(model, method, each));
  if (longer) return { target: longer, parameters: [] };
  const target = close ?? misses[0]!;
  // The class would be abstract, and the compiler would say so: no build has that branch.
  if (
    target.declaration.isPure &&
    fileOf(declaration)
      .branchesAt(declaration.start)
      .some(({ start }) => start > owner.declaration.start)
  )
    return undefined;
  const theirs = signatureOf(model, target.declaration, target.owner.bindings);
  const parameters = theirs.flatMap((type, at) => (isSameParameter(type, own[at]!) === false ? at : []));
  // With other types altogether, it may be the override of a function in a base that is out of sight.
  if (!isClose(target) && mayInheritUnseen(model, owner, name)) return undefined;
  if (declaration.isVirtual && parameters.some((at) => areStrangers(model, own[at]!, theirs[at]!))) return undefined;
  // A number and a pointer, or a result and none, are not the same function's.
  const [ownResult, theirResult] = [method, target].map((each) => sortOf(resultOf(model, each)));
  if (ownResult && theirResult && ownResult !== theirResult) return undefined;
  if (!isClose(target) && isAnotherFunction(model, method, { target, parameters })) return undefined;
  return isTypedTwin(model, method, { target, parameters }) ? undefined : { target, parameters };
}

/** Whether a virtual function takes the method's parameters, and further ones that have defaults. */
function hasGainedDefaults(model: Model, method: Method, { declaration, owner }: Method): boolean {
  const [own, theirs] = [signatureOf(model, method.declaration), signatureOf(model, declaration, owner.bindings)];
  return (
    saysVirtual(declaration) &&
    declaration.parameters[own.length]?.initializer !== undefined &&
    own.every((type, at) => isSameParameter(type, theirs[at]!))
  );
}

/** In the class's own terms: a plain `operator==(const Derived&)`, or a getter with a more derived result. */
function isTypedTwin(model: Model, method: Method, { target, parameters }: NearMiss): boolean {
  const { declaration, owner } = method;
  if (parameters.length > 0) {
    const operand = decayed(signatureOf(model, declaration)[0]!);
    const isOther = !isAlike(operand, signatureOf(model, target.declaration, target.owner.bindings)[0]!);
    // A class that marks its overrides did not mean this one to be one.
    const marksOverrides = methodsOf(owner.declaration).some((each) => each.role === "ordinary" && saysVirtual(each));
    const isApart = /^operator[=!<>]/.test(declaration.name.text) || marksOverrides;
    return isApart && isOfOwnClass(operand, method) && isOther && !declaration.isVirtual;
  }
  const [own, theirs] = [method, target].map((each) => elementOf(resultOf(model, each)));
  return (
    own?.kind === "class" &&
    theirs?.kind === "class" &&
    own.name !== theirs.name &&
    declaration.parameters.length === 0 &&
    /^get/i.test(declaration.name.text)
  );
}

function sortOf(type: Type): "nothing" | "number" | "pointer" | undefined {
  if (type.kind === "builtin") return type.name === "void" ? "nothing" : "number";
  return type.kind === "pointer" ? "pointer" : undefined;
}

function resultOf(model: Model, { declaration, owner }: Method): Type {
  return returnTypeOf(model, [{ declaration, bindings: owner.bindings }]);
}

/** A slip gets one thing wrong. A family of overloads, another result or other parameters throughout are no slip. */
function isAnotherFunction(model: Model, method: Method, { target, parameters }: NearMiss): boolean {
  // Whoever mistypes an override does not also give the parameter a default that the base lacks.
  const hasDefault = ({ declaration }: Method, at: number): boolean => !!declaration.parameters[at]?.initializer;
  if (parameters.some((at) => hasDefault(method, at) && !hasDefault(target, at))) return true;
  if (wrapsBase(model, method)) return true;
  // An interface that extends another adds functions, and implements none.
  if (method.declaration.isPure || namesakesIn(method.owner, method.declaration).length > 1) return true;
  const own = signatureOf(model, method.declaration);
  const theirs = signatureOf(model, target.declaration, target.owner.bindings);
  const isNear = (at: number): boolean =>
    isAlike(own[at]!, theirs[at]!) || (own[at]!.kind === "builtin" && theirs[at]!.kind === "builtin");
  if (parameters.every(isNear)) return false;
  // Nobody takes a number for an object.
  const isNumberFor = (one: Type, other: Type): boolean => {
    const object = objectOf(other);
    return decayed(one).kind === "builtin" && object.kind === "class" && !isString(object);
  };
  if (parameters.some((at) => isNumberFor(own[at]!, theirs[at]!) || isNumberFor(theirs[at]!, own[at]!))) return true;
  // An override may return a pointer or a reference to a more derived class.
  const [ownResult, theirResult] = [resultOf(model, method), resultOf(model, target)];
  const mayBeCovariant = "target" in ownResult && "target" in theirResult;
  return parameters.length > 1 || (!mayBeCovariant && isSameType(ownResult, theirResult) === false);
}

/**
 * A front for the base's function, which it goes on to call: `Create(text)` that keeps its argument, or `Copy(Derived&)`
 * that copies its own part.
 */
function wrapsBase(model: Model, method: Method): boolean {
  const { declaration } = method;
  const takesOwnClass = signatureOf(model, declaration).some((type) => isOfOwnClass(type, method));
  const isCallOfBase = (node: Node): boolean =>
    node.kind === "call" &&
    (takesOwnClass || (!declaration.isVirtual && node.arguments.length < declaration.parameters.length)) &&
    node.callee.kind === "name" &&
    node.callee.parts.length > 1 &&
    node.callee.text === declaration.name.text;
  return definitionsOf(model, declaration).some(({ node }) => someDescendant(node, isCallOfBase));
}

/** Nobody takes one class for another that has nothing to do with it: such a virtual function is meant to be new. */
function areStrangers(model: Model, first: Type, second: Type): boolean {
  const [one, other] = [objectOf(first), objectOf(second)];
  const isObject = (type: Type): boolean => (type.kind === "class" || type.kind === "unknown") && !isString(type);
  const isKin = (heir: Type, base: Type): boolean => base.kind === "class" && isOrDerivesFrom(model, heir, base.name);
  return isObject(one) && isObject(other) && !isSameType(one, other) && !isKin(one, other) && !isKin(other, one);
}

/** What a parameter passes, whether by value, by reference or by pointer. */
function objectOf(type: Type): Type {
  return decayed(elementOf(decayed(type)) ?? type);
}

function isOfOwnClass(type: Type, { owner }: Method): boolean {
  const object = objectOf(type);
  return object.kind === "class" && object.declaration === owner.declaration;
}

/** Whether two types differ at most by `const` or a reference. */
function isAlike(first: Type, second: Type): boolean {
  const [one, other] = [decayed(first), decayed(second)];
  if (one.kind !== "pointer" || other.kind !== "pointer") return isSameType(one, other) === true;
  return isSameType(withConst(one.target, false), withConst(other.target, false)) === true;
}
