import type { Call, FunctionDeclaration, New, Variable } from "../../syntax/tree";
import { classAround, hasHiddenMembers, hasUnknownAncestry, ancestorsOf } from "../classes";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import { expandsToWord } from "../macros";
import type { Model } from "../model";
import { declaredAs } from "../namespaces";
import { isScalar, type ClassType, type Type } from "../types";
import { isQuietOperator, mayReachQuietOperator, promisesNotToThrow } from "./replaced-new";

/** The name in `::operator new(n)` and its kin, unless the call may reach a class's own. */
export function globalOperatorOf(model: Model, call: Call): string | undefined {
  const { callee } = call;
  if (callee.kind !== "name" || callee.parts.length > 1) return undefined;
  const owner = callee.isGlobal ? undefined : classAround(model, call);
  return owner && findMember(model, owner, callee.text).length > 0 ? undefined : callee.text;
}

/** Whether a `new` takes its memory from the free store: its only placement is `nothrow` or Visual C++'s debug heap. */
export function allocatesMemory({ placement }: New): boolean {
  const [first] = placement;
  return !first || isNothrow(placement) || (first.kind === "name" && /^_(NORMAL|CLIENT)_BLOCK$/.test(first.text));
}

export function isNothrow(placement: New["placement"]): boolean {
  return placement.length === 1 && placement[0]!.kind === "name" && placement[0]!.text === "nothrow";
}

/** The class's own or inherited `operator new` that a `new` calls. Empty if it calls the global one. */
export function ownOperatorsFor(model: Model, creation: New): FunctionDeclaration[] {
  if (creation.isGlobal) return [];
  return findMember(model, model.typeFrom(creation.type), operatorNameFor(creation))
    .map(({ declaration }) => declaration)
    .filter((declaration) => declaration.kind === "function");
}

/** Whether a class has only placement forms of `new` or of `delete`, so that no plain `delete` is meant for it. */
export function livesInPlace(model: Model, type: ClassType): boolean {
  return ["operator new", "operator delete"].some((name) => {
    const forms = findMember(model, type, name).flatMap(({ declaration }) =>
      declaration.kind === "function" ? [declaration.parameters] : [],
    );
    const isPlacement = ([, place]: Variable[]): boolean => !!place && model.declaredTypeOf(place).kind === "pointer";
    return forms.length > 0 && forms.every(isPlacement);
  });
}

export function operatorNameFor({ count }: New): string {
  return count ? "operator new[]" : "operator new";
}

/** Whether a `new` is sure to throw when memory runs out, and so never gives null. */
export function throwsOnFailure(model: Model, creation: New): boolean {
  if (creation.placement.length > 0 || expandsToWord(model.macros, "new", (word) => word === "nothrow")) return false;
  if (model.options.mayNewGiveNull) return false;
  // MFC's `new` gives null once the program has installed a handler that returns 0.
  if (model.project.filesMentioning("AfxSetNewHandler")?.length) return false;
  if (!creation.isGlobal && !areOperatorsKnown(model, model.typeFrom(creation.type))) return false;
  const own = ownOperatorsFor(model, creation);
  if (own.length === 0 && mayReachQuietOperator(model)) return false;
  if (own.some((each) => each.parameters.length === 1 && isQuietOperator(model, each))) return false;
  const operators = own.length > 0 ? own : declaredAs(model, operatorNameFor(creation)).map(({ entry }) => entry);
  return !operators.some(
    (each) => each.kind === "function" && each.parameters.length === 1 && promisesNotToThrow(model, each),
  );
}

function areOperatorsKnown(model: Model, type: Type): boolean {
  if (type.kind === "array") return areOperatorsKnown(model, type.target);
  if (type.kind !== "class") return isScalar(type) || isPlatformStruct(type);
  if (hasUnknownAncestry(model, type)) return false;
  return [type, ...ancestorsOf(model, type).map((ancestor) => ancestor.type)].every(
    (each) => each.kind === "class" && (isFromLibrary(each.declaration) || !hasHiddenMembers(each.declaration)),
  );
}

/** Win32 spells its C types in capitals, and they have no member functions. */
export function isPlatformStruct(type: Type): boolean {
  return type.kind === "unknown" && !type.isDependent && /^[A-Z][A-Z0-9_]{2,}$/.test(type.name ?? "");
}
