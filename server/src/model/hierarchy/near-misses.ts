import type { Call, FunctionDeclaration, Node } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { returnTypeOf } from "../calls";
import { isOrDerivesFrom, methodsOf } from "../classes";
import { isString } from "../constness/type-traits";
import { definitionsOf, signatureOf, type Placed } from "../definitions";
import type { Model } from "../model";
import { entriesOfClass } from "../symbols";
import { decayed, elementOf, isSameType, withConst, withoutReference, type Type } from "../types";
import { usesOfMethod } from "./method-uses";
import {
  haveSameParameters,
  haveSameSignature,
  inheritedNamesakesOf,
  isSameParameter,
  mayDeclareUnseen,
  mayInheritUnseen,
  namesakesIn,
  overridersOf,
  saysVirtual,
  type Method,
} from "./overrides";
import { mayMatchOnceBuilt } from "./unsettled-signatures";
import { onlyForwards } from "./wrappers";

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
    .filter((each) => saysVirtual(each.declaration))
    .filter((each) => each.declaration.parameters.length === declaration.parameters.length)
    .filter((each) => haveSameSignature(model, method, each) === false);
  if (misses.length === 0 || inherited.some((each) => each.declaration.isFinal)) return undefined;

  // Beside an override or a `using`, a new signature is an overload on purpose.
  const entries = entriesOfClass(owner.declaration).get(name) ?? [];
  if (entries.some(({ kind }) => kind === "using") || mayDeclareUnseen(model, owner.declaration, name))
    return undefined;
  const mayMatch = (own: Method): boolean =>
    own.declaration.isOverride ||
    inherited.some((each) => haveSameSignature(model, own, each) !== false || mayMatchOnceBuilt(model, own, each));
  if (namesakesIn(owner, declaration).some(mayMatch) || onlyForwards(model, declaration)) return undefined;

  const own = signatureOf(model, declaration);
  const isClose = (target: Method): boolean =>
    signatureOf(model, target.declaration, target.owner.bindings).every((type, at) => isAlike(type, own[at]!));
  const close = misses.find((each) => haveSameParameters(model, method, each)) ?? misses.find(isClose);
  const longer = close ? undefined : inherited.find((each) => hasGainedDefaults(model, method, each));
  if (longer)
    return declaration.isVirtual || isMeantToOverride(model, method) ? { target: longer, parameters: [] } : undefined;
  const target = close ?? misses[0]!;
  // No build need have both. With a pure one the class would be abstract, and the compiler would say so.
  if (isInBranch(method) && (target.declaration.isPure || isInBranch(target))) return undefined;
  const theirs = signatureOf(model, target.declaration, target.owner.bindings);
  const parameters = theirs.flatMap((type, at) => (isSameParameter(type, own[at]!) === false ? at : []));
  // With other types altogether, it may be the override of a function in a base that is out of sight.
  if (!isClose(target) && mayInheritUnseen(model, owner, name)) return undefined;
  if (declaration.isVirtual && parameters.some((at) => areStrangers(model, own[at]!, theirs[at]!))) return undefined;
  const miss = { target, parameters };
  if (hasOtherResult(model, method, target)) return undefined;
  if (!isClose(target)) {
    if (isAnotherFunction(model, method, miss)) return undefined;
    // A virtual function that takes another kind of number has been left behind by a change in its base.
    const isLeftBehind = declaration.isVirtual && parameters.every((at) => isNear(own[at]!, theirs[at]!));
    if (!isLeftBehind && !isMeantToOverride(model, method)) return undefined;
  }
  // A class that leaves a pure function to its heirs is abstract on purpose.
  const isLeftToHeirs =
    target.declaration.isPure && overridersOf(model, target.declaration, owner.declaration).length > 0;
  return isLeftToHeirs ? undefined : miss;
}

/**
 * Where the signatures are too far apart to show it: an overload is written to be called, so a method that nothing
 * calls is waiting for calls through the base. A class that marks its overrides would have marked this one.
 */
function isMeantToOverride(model: Model, method: Method): boolean {
  const { declaration, owner } = method;
  const takesOwnClass = signatureOf(model, declaration).some((type) => isOfOwnClass(type, method));
  const isMarked = (each: FunctionDeclaration): boolean =>
    each.role === "ordinary" && (each.isOverride || (takesOwnClass && saysVirtual(each)));
  if (!declaration.isVirtual && methodsOf(owner.declaration).some(isMarked)) return false;
  const uses = usesOfMethod(model, declaration);
  const isHandedOn = ({ node }: Placed<Call>): boolean =>
    enclosing(node, "function")?.name.text === declaration.name.text;
  return !!uses && !uses.mayHaveOtherCalls && uses.calls.every(isHandedOn);
}

/** Whether a method stands in an `#if` inside its class. */
function isInBranch({ declaration, owner }: Method): boolean {
  return fileOf(declaration)
    .branchesAt(declaration.start)
    .some(({ start }) => start > owner.declaration.start);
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

/** Whether the results show two functions: of different sorts, a twin for the other constness, or a typed getter. */
function hasOtherResult(model: Model, method: Method, target: Method): boolean {
  const [own, theirs] = [resultOf(model, method), resultOf(model, target)];
  if (sortOf(own) && sortOf(theirs) && sortOf(own) !== sortOf(theirs)) return true;
  const { isConst, name, parameters } = method.declaration;
  const followsObject = (result: Type, { declaration }: Method): boolean =>
    "target" in result && result.target.isConst === declaration.isConst;
  if (isConst !== target.declaration.isConst && followsObject(own, method) && followsObject(theirs, target))
    return true;
  const [one, other] = [elementOf(own), elementOf(theirs)];
  const isGetter = parameters.length === 0 && /^get/i.test(name.text);
  return isGetter && one?.kind === "class" && other?.kind === "class" && one.name !== other.name;
}

function sortOf(result: Type): "nothing" | "number" | "pointer" | "class" | undefined {
  const type = withoutReference(result);
  if (type.kind === "builtin") return type.name === "void" ? "nothing" : "number";
  return type.kind === "pointer" || type.kind === "class" ? type.kind : undefined;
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
  if (parameters.every((at) => isNear(own[at]!, theirs[at]!))) return false;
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
 * A front for the base's function, which it goes on to call: `Create(text)` that keeps or converts its argument, or
 * `Copy(Derived&)` that copies its own part.
 */
function wrapsBase(model: Model, method: Method): boolean {
  const { declaration } = method;
  const takesOwnClass = signatureOf(model, declaration).some((type) => isOfOwnClass(type, method));
  const adapts = ({ arguments: values }: Call): boolean =>
    values.length < declaration.parameters.length || values.some(({ kind }) => kind === "call" || kind === "cast");
  const isCallOfBase = (node: Node): boolean =>
    node.kind === "call" &&
    (takesOwnClass || (!declaration.isVirtual && adapts(node))) &&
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

function isNear(first: Type, second: Type): boolean {
  return isAlike(first, second) || (first.kind === "builtin" && second.kind === "builtin");
}

/** Whether two types differ at most by `const` or a reference. */
function isAlike(first: Type, second: Type): boolean {
  const [one, other] = [decayed(first), decayed(second)];
  if (one.kind !== "pointer" || other.kind !== "pointer") return isSameType(one, other) === true;
  return isSameType(withConst(one.target, false), withConst(other.target, false)) === true;
}
