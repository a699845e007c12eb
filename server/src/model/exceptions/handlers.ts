import type { Handler, Node } from "../../syntax/tree";
import { enclosing, someDescendant, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { usesOf } from "../access";
import { calleeNameOf } from "../calls";
import { ancestorsOf, fieldsOf, hasUnknownAncestry, methodsOf } from "../classes";
import { descendantsOf } from "../definitions";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import type { Model } from "../model";
import { asClass, decayed, isSameType, isScalar, isVoidPointer, unknownType, withConst, type Type } from "../types";

/** What a handler names, without reference and `const`. Undefined for `catch (...)`. */
export function caughtTypeOf(model: Model, { parameter }: Handler): Type | undefined {
  // Nobody catches a function: in `catch (Error& DEBUG_ONLY(e))` a macro hides the name.
  if (parameter?.type.kind === "functionType") return unknownType;
  return parameter && decayed(model.declaredTypeOf(parameter));
}

/** Whether a handler takes an object of a class. Of a library's that is out of sight, its name or its use must tell. */
export function catchesClass(model: Model, handler: Handler): boolean {
  const { parameter } = handler;
  const type = caughtTypeOf(model, handler);
  if (type && asClass(type, "std::error_code", "std::basic_string_view")) return false; // These are made to be copied.
  // A smart pointer is a pointer: its copy leads to the same, whole object.
  if (type?.kind === "class") return findMember(model, type, "operator->").length === 0;
  if (!parameter || type?.kind !== "unknown") return false;
  // An alias that a template works out may stand for a reference.
  const name = parameter.type.kind === "namedType" ? parameter.type.name : undefined;
  const isComputed = (meaning: Node): boolean =>
    meaning.kind === "alias" && /::\s*type$|_t\s*<[^]*>$/.test(textOf(meaning.type));
  if (name && model.declarationsOf(name).some(isComputed)) return false;
  // An error that is caught by value may well be an enum.
  const nouns = parameter.type.kind === "referenceType" ? /([eE]xception|[eE]rror)$/ : /[eE]xception$/;
  const uses = usesOf(model, parameter, enclosing(handler, "body")!);
  if (uses.some(({ parent }) => parent?.kind === "member" && !parent.isArrow)) return true;
  const isUsedAsScalar = uses.some(({ parent }) => parent?.kind === "member" || parent?.kind === "switch");
  return !isUsedAsScalar && !type.isDependent && nouns.test(type.name ?? "");
}

/** Whether a class is empty and stands alone, so that a copy of it costs nothing and cuts nothing off. */
export function isMereTag(model: Model, type: Type): boolean {
  if (type.kind !== "class" || !type.isDefined || isFromLibrary(type.declaration)) return false;
  const { members, bases } = type.declaration;
  return members.length + bases.length === 0 && descendantsOf(model, type.declaration).length === 0;
}

/** Whether a class only wraps a number, as an `HRESULT` of the project's own: it turns into one, or is the function's result. */
export function isErrorCode(model: Model, type: Type, handler: Handler): boolean {
  if (type.kind !== "class" || !type.isDefined || isFromLibrary(type.declaration)) return false;
  const { declaration } = type;
  const [only, ...others] = fieldsOf(declaration).filter(({ isStatic }) => !isStatic);
  if (!only || others.length + declaration.bases.length > 0 || !isScalar(model.declaredTypeOf(only))) return false;
  const methods = methodsOf(declaration);
  const result = enclosing(handler, "function")?.returnType;
  const isValue =
    methods.some(({ role }) => role === "conversion") || (!!result && !!isSameType(model.typeFrom(result), type));
  return isValue && !methods.some(({ isVirtual }) => isVirtual) && descendantsOf(model, declaration).length === 0;
}

/** The innermost handler around a node, within its function or lambda. */
export function handlerAround(node: Node): Handler | undefined {
  const scope = enclosing(node, "handler", "body");
  return scope?.kind === "handler" ? scope : undefined;
}

/** Whether what a node throws goes straight to a handler of its own function, which neither looks at it nor passes it on. */
export function isDroppedUnseen(model: Model, node: Node, thrown: Type): boolean {
  const statement = enclosing(node, "try", "body");
  if (statement?.kind !== "try" || statement.isFunctionTry) return false;
  if (!contains(statement.body, node)) return isDroppedUnseen(model, statement, thrown);
  // With several handlers, the type picks one.
  const [only, ...others] = statement.handlers;
  if (!only || others.length > 0) return false;
  const { parameter, body } = only;
  if (parameter && !catches(model, caughtTypeOf(model, only)!, thrown)) return false;
  if (parameter && usesOf(model, parameter, enclosing(only, "body")!).length > 0) return false;
  // After `catch (...)` any function may fetch the exception again.
  const mayFetch = (each: Node): boolean =>
    each.kind === "call" && (!parameter || /exception|throw/i.test(calleeNameOf(each)?.text ?? ""));
  return !someDescendant(body, (each) => (each.kind === "throw" && !each.operand) || mayFetch(each));
}

/** Whether a handler for one type takes an exception of another; undefined if that cannot be told. */
export function catches(model: Model, caught: Type, thrown: Type): boolean | undefined {
  if (caught.kind !== "pointer" || thrown.kind !== "pointer") return isSameOrPublicBase(model, caught, thrown);
  if (thrown.target.isConst && !caught.target.isConst) return false;
  if (isVoidPointer(caught)) return true;
  return isSameOrPublicBase(model, withConst(caught.target, false), withConst(thrown.target, false));
}

function isSameOrPublicBase(model: Model, base: Type, derived: Type): boolean | undefined {
  const isSame = isSameType(base, derived);
  if (isSame || derived.kind !== "class") return isSame;
  const ancestors = ancestorsOf(model, derived);
  const matches = ancestors.filter(({ type }) => isSameType(base, type));
  if (matches.length === 0) return isSame === undefined || hasUnknownAncestry(model, derived) ? undefined : false;
  // A base that the class holds twice is ambiguous, and its handler is passed over.
  const isRepeated = (type: Type): boolean => {
    const copies = ancestors.filter((each) => isSameType(type, each.type));
    return copies.length > 1 && copies.some(({ specifier }) => !specifier.isVirtual);
  };
  if (isRepeated(base)) return false;
  return ancestors.some(({ type }) => isRepeated(type)) ? undefined : matches.some(({ isPublic }) => isPublic);
}
