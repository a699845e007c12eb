import {
  allocatingMethods,
  allocators,
  frameworkMethods,
  interfaceBases,
  type Allocator,
} from "../../knowledge/allocators";
import { isInterfaceName } from "../../knowledge/com";
import type { Call, Expression, Member } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf, libraryCalleeOf, overloadsOf, parameterTypesOf } from "../calls";
import { ancestorsOf, isOrDerivesFrom } from "../classes";
import { pointeeOf } from "../expression-types";
import { isNullConstant } from "../expressions";
import { valueOf } from "../flow";
import type { Model } from "../model";
import { elementOf, type Type } from "../types";

/** What a call to a platform function or an interface method allocates, by the tables or by the rules of COM. */
export function allocatorOf(model: Model, call: Call): Allocator | undefined {
  const { callee } = call;
  const framework = frameworkMethods.get(calleeNameOf(call)?.text ?? "");
  if (framework) return overloadsOf(model, call).length === 0 ? framework : undefined;
  if (callee.kind === "member") return listedMethodOf(model, call, callee) ?? bstrMethodOf(model, call, callee);
  if (callee.kind !== "name") return undefined;
  const allocator = allocators.get(callee.text) ?? methodMacroOf(callee.text);
  const isPlatforms = allocator && (libraryCalleeOf(model, call) || callee.parts[0]!.text === "_com_util");
  return isPlatforms && isAskedToAllocate(model, call, allocator) ? allocator : undefined;
}

function isAskedToAllocate(model: Model, call: Call, { onlyWith, onlyWithNull }: Allocator): boolean {
  const given = call.arguments[onlyWith?.argument ?? onlyWithNull ?? -1];
  if (!onlyWith) return onlyWithNull === undefined || (given !== undefined && isNullConstant(given));
  return (
    given !== undefined &&
    someDescendant(valueOf(model, given), (node) => node.kind === "name" && onlyWith.flags.includes(node.text))
  );
}

const listedMethodNames = new Set(Array.from(allocatingMethods.keys(), (key) => key.split("::")[1]));

function listedMethodOf(model: Model, call: Call, { object, name }: Member): Allocator | undefined {
  if (!listedMethodNames.has(name.text)) return undefined;
  const isFromC = object.kind === "member" && object.name.text === "lpVtbl";
  const allocator = interfaceNamesOf(model, isFromC ? object.object : object)
    .map((each) => methodNamed(each, name.text))
    .find((each) => each !== undefined);
  return allocator && isFromC ? withObjectFirst(allocator) : allocator;
}

/** C calls a method through a macro such as `IShellItem_GetDisplayName(item, …)`. */
function methodMacroOf(name: string): Allocator | undefined {
  const at = name.startsWith("I") ? name.indexOf("_") : -1;
  const allocator = at > 0 ? methodNamed(name.slice(0, at), name.slice(at + 1)) : undefined;
  return allocator && withObjectFirst(allocator);
}

function methodNamed(owner: string, method: string): Allocator | undefined {
  return (
    allocatingMethods.get(`${owner}::${method}`) ?? allocatingMethods.get(`${interfaceBases.get(owner)}::${method}`)
  );
}

function withObjectFirst(allocator: Allocator): Allocator {
  return { ...allocator, out: allocator.out! + 1 };
}

/** An interface method that is last given the address of a `BSTR` fills it from `SysAllocString`. */
function bstrMethodOf(model: Model, call: Call, method: Member): Allocator | undefined {
  const out = call.arguments.length - 1;
  const address = call.arguments[out];
  if (!method.isArrow || address?.kind !== "unary" || address.operator !== "&") return undefined;
  if (!pointsToBstr(model.typeOf(address))) return undefined;
  const allocator: Allocator = { family: "bstr", out, isString: true };
  const isProperty = method.name.text.startsWith("get_");
  const overloads = overloadsOf(model, call);
  if (overloads.length > 0) {
    const isDeclared = parameterTypesOf(model, overloads, out).every((type) => type && pointsToBstr(type));
    const isCom = isProperty || isOrDerivesFrom(model, pointeeOf(model, model.typeOf(method.object)), "IUnknown");
    return isDeclared && isCom && overloads.every(({ declaration }) => declaration.isPure) ? allocator : undefined;
  }
  // The compiler takes a BSTR for an LPOLESTR too, so a method that we cannot see may hand back task memory.
  const isInterface = interfaceNamesOf(model, method.object).some(isInterfaceName);
  if (isInterface && !isProperty && /^get/i.test(method.name.text)) return { ...allocator, tolerates: "task" };
  return isProperty ? allocator : undefined;
}

function pointsToBstr(type: Type): boolean {
  return elementOf(type)?.aliases.includes("BSTR") ?? false;
}

/** The names that the object behind a pointer goes by: through `ComPtr<IFoo>`, `IFooPtr` and `LPFOO` too. */
export function interfaceNamesOf(model: Model, pointer: Expression): string[] {
  const holder = model.typeOf(pointer);
  const types = [pointeeOf(model, holder), ...(holder.kind === "unknown" ? [holder, ...holder.arguments] : [])];
  return types
    .flatMap((type) => (type.kind === "class" ? [type, ...ancestorsOf(model, type).map((it) => it.type)] : type))
    .flatMap((type) => ((type.kind === "class" || type.kind === "unknown") && type.name ? type.name : []))
    .map((name) => name.replace(/Ptr$/, ""));
}
