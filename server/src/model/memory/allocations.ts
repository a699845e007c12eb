import {
  allocatingMethods,
  allocators,
  type Allocator,
  type Family,
  type HeapFamily,
} from "../../knowledge/allocators";
import type { Call, Expression, Member } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf, libraryCalleeOf, overloadsOf } from "../calls";
import { ancestorsOf } from "../classes";
import { objectTypeOf } from "../expression-types";
import { withCasts, withoutCasts } from "../expressions";
import { valueOf } from "../flow";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import { expansionOf } from "../macros";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { isScalar, type Type } from "../types";
import { allocatesMemory, globalOperatorOf } from "./operators";

/** Where the memory behind a pointer was made. */
export interface Allocation {
  /** The `new`, the call, the literal, or the array or `&object`. */
  node: Expression;
  family: Family;
  /** `new[]` or `StringFromCLSID`, for a message. */
  name: string;
  isString?: boolean;
  tolerates?: HeapFamily;
}

/** The memory that an expression itself makes or names. It follows no variable and no project function. */
export function allocationAt(model: Model, node: Expression): Allocation | undefined {
  switch (node.kind) {
    case "new": {
      // A typedef can hide the brackets.
      const family = node.count || model.typeFrom(node.type).kind === "array" ? "new[]" : "new";
      return allocatesMemory(node) ? { node, family, name: family } : undefined;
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
  const name = calleeNameOf(call)?.text;
  const allocator = allocatorOf(model, call);
  if (!name) return undefined;
  if (allocator?.out !== undefined && call.arguments[allocator.out] === argument) {
    return { ...allocator, node: call, name };
  }
  // By the rules of COM, a property hands back a BSTR from SysAllocString.
  if (call.callee.kind !== "member" || argument !== address || !isInterfaceCall(model, call, call.callee)) {
    return undefined;
  }
  const type = model.typeOf(address);
  const isBstr = address.kind === "unary" && type.kind === "pointer" && type.target.aliases.includes("BSTR");
  return isBstr && name.startsWith("get_") ? { node: call, name, family: "bstr", isString: true } : undefined;
}

/** What the tables say of a call to a platform function or interface method that allocates. */
export function allocatorOf(model: Model, call: Call): Allocator | undefined {
  const { callee } = call;
  if (callee.kind === "member") return allocatingMethodOf(model, call, callee);
  const allocator = callee.kind === "name" ? allocators.get(callee.text) : undefined;
  if (!allocator || !libraryCalleeOf(model, call)) return undefined;
  if (!allocator.onlyWith) return allocator;
  const { argument, flags } = allocator.onlyWith;
  const given = call.arguments[argument];
  const isAsked =
    given && someDescendant(valueOf(model, given), (node) => node.kind === "name" && flags.includes(node.text));
  return isAsked ? allocator : undefined;
}

export const allocatingMethodNames: ReadonlySet<string> = new Set(
  Array.from(allocatingMethods.keys(), (key) => key.split("::")[1]!),
);

function allocatingMethodOf(model: Model, call: Call, method: Member): Allocator | undefined {
  if (!allocatingMethodNames.has(method.name.text)) return undefined;
  return interfaceNamesOf(model, method)
    .map((name) => allocatingMethods.get(`${name}::${method.name.text}`))
    .find((allocator) => allocator?.out === call.arguments.length - 1);
}

/** The names that the object of `p->Method` goes by: through `ComPtr<IFoo>`, `IFooPtr` and `LPFOO` too. */
function interfaceNamesOf(model: Model, method: Member): string[] {
  const holder = model.typeOf(method.object);
  const types = [objectTypeOf(model, method), ...(holder.kind === "unknown" ? [holder, ...holder.arguments] : [])];
  return types
    .flatMap((type) => (type.kind === "class" ? [type, ...ancestorsOf(model, type).map((it) => it.type)] : type))
    .flatMap((type) => ((type.kind === "class" || type.kind === "unknown") && type.name ? type.name : []))
    .map((name) => pointerTypedefs.get(name) ?? name.replace(/Ptr$/, ""));
}

const pointerTypedefs = new Map([
  ["LPMONIKER", "IMoniker"],
  ["LPPERSISTFILE", "IPersistFile"],
  ["LPOLEOBJECT", "IOleObject"],
]);

function isInterfaceCall(model: Model, call: Call, method: Member): boolean {
  return method.isArrow && overloadsOf(model, call).every(({ declaration }) => declaration.isPure);
}

function allocationByCall(model: Model, node: Call): Allocation | undefined {
  const name = calleeNameOf(node)?.text;
  if (name === "operator new" || name === "operator new[]") {
    return globalOperatorOf(model, node) && node.arguments.length === 1 ? { node, family: name, name } : undefined;
  }
  if (name === "AllocSysString") {
    const isLibrarys = overloadsOf(model, node).every(({ declaration }) => isFromLibrary(declaration));
    return isLibrarys ? { node, family: "bstr", name, isString: true } : undefined;
  }
  if (!name) return undefined;
  const family = node.callee.kind === "name" ? familyOfMacro(model, name) : undefined;
  if (family) return { node, family, name };
  const allocator = allocatorOf(model, node);
  return allocator && allocator.out === undefined ? { ...allocator, node, name } : undefined;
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
