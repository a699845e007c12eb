import { bstrMakingMethods, bufferMethods, type Family, type HeapFamily } from "../../knowledge/allocators";
import type { Call, Expression, New } from "../../syntax/tree";
import { destinationsOf } from "../access";
import { calleeNameOf, overloadsOf } from "../calls";
import { withCasts, withoutCasts } from "../expressions";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import { expansionOf } from "../macros";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { asClass, elementOf, isSameType, isScalar, unknownType, withConst, type Type } from "../types";
import { allocatorOf } from "./allocator-calls";
import { allocatesMemory, globalOperatorOf } from "./operators";

/** Where the memory behind a pointer was made. */
export interface Allocation {
  /** The `new`, the call, the literal, or the array or `&object`. */
  node: Expression;
  family: Family;
  /** `new[]` or `StringFromCLSID`, for a message. */
  name: string;
  /** The argument through which a call hands it out. */
  out?: number;
  isString?: boolean;
  tolerates?: HeapFamily;
}

/** The memory that an expression itself makes or names. It follows no variable and no project function. */
export function allocationAt(model: Model, node: Expression): Allocation | undefined {
  switch (node.kind) {
    case "new": {
      // A typedef can hide the brackets.
      const family = node.count || model.typeFrom(node.type).kind === "array" ? "new[]" : "new";
      const tolerates = family === "new" && mayBeArray(model, node) ? "new[]" : undefined;
      return allocatesMemory(node) ? { node, family, name: family, tolerates } : undefined;
    }
    case "call":
      return allocationByCall(model, node);
    case "string":
      return node.suffix ? undefined : { node, family: "static", name: "a string literal" };
    case "name":
    case "member":
      return model.typeOf(node).kind === "array" ? storageOf(model, node, node) : undefined;
    case "unary":
      return node.operator === "&" ? storageOf(model, node.operand, node) : undefined;
    default:
      return undefined;
  }
}

/** The memory that a platform call puts into a pointer whose address is this argument, cast or not. */
export function allocationThrough(model: Model, address: Expression): Allocation | undefined {
  const argument = withCasts(address);
  const call = argument.parent;
  if (call?.kind !== "call" || call.callee === argument) return undefined;
  const allocator = allocatorOf(model, call);
  if (allocator?.out === undefined || call.arguments[allocator.out] !== argument) return undefined;
  return { ...allocator, node: call, name: calleeNameOf(call)!.text };
}

/** An unseen type may be a typedef of an array, unless the result goes straight into a pointer to that type. */
function mayBeArray(model: Model, creation: New): boolean {
  const type = model.typeFrom(creation.type);
  if (type.kind !== "unknown" || creation.initializer?.arguments.length) return false;
  const target = elementOf(destinationsOf(model, creation)?.[0] ?? unknownType);
  return !target || !isSameType(withConst(target, false), type);
}

function allocationByCall(model: Model, node: Call): Allocation | undefined {
  const name = calleeNameOf(node)?.text;
  if (name === "operator new" || name === "operator new[]") {
    return globalOperatorOf(model, node) && node.arguments.length === 1 ? { node, family: name, name } : undefined;
  }
  if (!name) return undefined;
  if (node.callee.kind === "member") {
    const owner = asClass(model.typeOf(node.callee.object), "std::vector", "std::basic_string", "ATL::CStringT");
    if (owner && bufferMethods.has(name)) return { node, family: "member", name };
    return makesBstr(model, node, name) ? { node, family: "bstr", name, isString: true } : undefined;
  }
  const family = familyOfMacro(model, name);
  if (family) return { node, family, name };
  const allocator = allocatorOf(model, node);
  return allocator && allocator.out === undefined ? { ...allocator, node, name } : undefined;
}

function makesBstr(model: Model, call: Call, method: string): boolean {
  if (!bstrMakingMethods.has(method) || call.arguments.length > 0) return false;
  const isLibrarys = overloadsOf(model, call).every(({ declaration }) => isFromLibrary(declaration));
  return isLibrarys && (method === "AllocSysString" || model.typeOf(call).aliases.includes("BSTR"));
}

/** For a project macro such as `#define ALLOC(n) malloc(n)`. */
const familyOfMacro = perModel(undefined, (model, name: string): Family | undefined => {
  const [first, ...others] = model.macros(name).map((definition) => {
    const expansion = definition.parameters && expansionOf(definition);
    const value = expansion && withoutCasts(expansion);
    return value?.kind === "call" || value?.kind === "new" ? allocationAt(model, value)?.family : undefined;
  });
  return others.every((other) => other === first) ? first : undefined;
});

/** The storage of a named object. A first member shares its address with the object around it, so it tells nothing. */
function storageOf(model: Model, object: Expression, node: Expression): Allocation | undefined {
  const variable = model.variableOf(object);
  if (!variable?.name) return undefined;
  const type = model.declaredTypeOf(variable);
  if (variable.isBinding || !hasPlainAddress(model, type)) return undefined;
  const name = `'${variable.name.text}'`;
  if (isField(variable)) return type.kind === "array" ? { node, family: "member", name } : undefined;
  return { node, family: isAutomatic(variable) ? "stack" : "static", name };
}

/** A reference stands for another object, and an unknown class may overload `&`. */
function hasPlainAddress(model: Model, type: Type): boolean {
  return type.kind === "class"
    ? type.isDefined && findMember(model, type, "operator&").length === 0
    : type.kind === "array" || isScalar(type);
}
