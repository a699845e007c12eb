import { allocators } from "../../knowledge/allocators";
import { bufferMethods } from "../../knowledge/text-apis";
import type { Call, Expression, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, methodCallOf } from "../calls";
import { methodsOf } from "../classes";
import { constantOf } from "../constants";
import { withoutCasts } from "../expressions";
import { settingBefore } from "../last-setting";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { asClass, elementOf, type Type } from "../types";
import { exactly, plus, product, times, type Amount } from "./amounts";
import { holderOf } from "./places";
import { bytesOfElement, countArgumentOf, countOfArray, countOfContainer, sizeOf } from "./sizes";

/** The memory that a pointer argument points at the start of. */
export interface Buffer {
  /** The expressions by which the function knows it: the pointer, and the array or object that it was taken from. */
  places: Expression[];
  bytes: Amount | undefined;
  /** The expression that gave it its size, and whether that counts bytes. */
  sizedBy?: { count: Expression; isInBytes: boolean };
  /** What it holds when it is made. Undefined if it comes from elsewhere. */
  start: "zeros" | "garbage" | undefined;
  /** It keeps a terminator beyond `bytes`, as a standard string and a BSTR do. */
  keepsTerminator?: boolean;
}

/** `unit` is the size of a character that the callee writes, which settles what `TCHAR` is in this build. */
export function bufferAt(model: Model, pointer: Expression, unit: number, at: Node = pointer, depth = 0): Buffer {
  const value = withoutCasts(pointer);
  const bytesOf = (element: Type | undefined, count: Amount | undefined): Amount | undefined => {
    const size = element?.kind === "builtin" && element.name === "TCHAR" ? unit : bytesOfElement(element);
    return count && size ? times(count, size) : undefined;
  };
  const counted = (element: Type | undefined, count: Expression): Pick<Buffer, "places" | "bytes" | "sizedBy"> => ({
    places: [],
    bytes: bytesOf(element, sizeOf(model, count)),
    sizedBy: { count, isInBytes: bytesOfElement(element) === 1 },
  });
  if (value.kind === "new" && value.count) {
    return { ...counted(model.typeFrom(value.type), value.count), start: value.initializer ? "zeros" : "garbage" };
  }
  const method = methodCallOf(value);
  if (method && bufferMethods.has(method.name) && method.call.arguments[0]) {
    const bytes = times(plus(sizeOf(model, method.call.arguments[0]), 1), unit);
    const keepsTerminator = method.name === "GetBufferSetLength";
    return { places: [method.object], bytes, start: keepsTerminator ? undefined : "garbage", keepsTerminator };
  }
  if (value.kind === "call" && !method) {
    const [first] = value.arguments;
    const made = calleeNameOf(value)?.text.startsWith("make_unique")
      ? calleeNameOf(value)!.parts.at(-1)!.templateArguments?.[0]
      : undefined;
    if (first && made?.kind === "arrayType") return { ...counted(model.typeFrom(made.target), first), start: "zeros" };
    if (first && constructedTypeOf(model, value) && depth < 8) return bufferAt(model, first, unit, at, depth + 1);
    return allocatedBy(model, value);
  }

  const place = holderOf(model, value);
  const type = model.typeOf(place);
  if (type.kind === "array")
    return {
      places: [place],
      bytes: bytesOf(type.target, countOfArray(model, place)),
      start: startOfArray(model, place),
    };
  const container = asClass(type, "std::vector", "std::basic_string", "std::array");
  if (container) {
    const count = countArgumentOf(model, place, at);
    const filler = settingBefore(model, place, at)?.values[1];
    const isZeroed = count && (!filler || constantOf(model, filler) === 0);
    return {
      ...(count && counted(container.arguments[0], count)),
      places: [place],
      bytes: bytesOf(container.arguments[0], countOfContainer(model, place, at)),
      start: container.name === "std::array" ? startOfArray(model, place) : isZeroed ? "zeros" : undefined,
      keepsTerminator: container.name === "std::basic_string",
    };
  }
  const setting =
    depth < 8 && ["name", "member", "unary", "subscript"].includes(place.kind)
      ? settingBefore(model, place, at)
      : undefined;
  const source =
    setting?.values.length === 1 ? bufferAt(model, setting.values[0]!, unit, setting.node, depth + 1) : undefined;
  const isPointer = elementOf(type) !== undefined || type.kind === "unknown" || place !== value;
  return source && isPointer
    ? { ...source, places: [place, ...source.places.filter((each) => ["name", "member"].includes(each.kind))] }
    : { places: [place], bytes: undefined, start: undefined };
}

function allocatedBy(model: Model, call: Call): Buffer {
  const allocator = allocators.get(libraryCalleeOf(model, call) ?? "");
  const counts = allocator?.size?.map((index) => call.arguments[index]);
  if (!allocator || !counts?.every((count) => count !== undefined))
    return { places: [], bytes: undefined, start: undefined };
  const unit = exactly(allocator.countsCharacters ? 2 : 1);
  const bytes = counts.reduce<Amount | undefined>(
    (total, count) => total && product(total, sizeOf(model, count)),
    unit,
  );
  const { zeroes } = allocator;
  const flags = typeof zeroes === "object" ? call.arguments[zeroes.argument] : undefined;
  const isZeroed =
    zeroes === true ||
    (flags && someDescendant(flags, (node) => node.kind === "name" && zeroes!.flags.includes(node.text)));
  const isPlain = !flags || flags.kind !== "number" || flags.value === 0;
  return {
    places: [],
    bytes,
    sizedBy: {
      count: counts.find((count) => constantOf(model, count) !== 1) ?? counts[0]!,
      isInBytes: !allocator.countsCharacters,
    },
    start: isZeroed
      ? "zeros"
      : isPlain && !calleeNameOf(call)?.text.toLowerCase().includes("realloc")
        ? "garbage"
        : undefined,
    keepsTerminator: allocator.addsTerminator,
  };
}

/** An initializer zeroes what it leaves out, and so does static storage. A member shares the fate of its object. */
function startOfArray(model: Model, place: Expression): Buffer["start"] {
  let whole = place;
  while (whole.kind === "member" && !whole.isArrow) whole = whole.object;
  const variable = whole.kind === "name" ? model.variableOf(whole) : undefined;
  if (!variable || isField(variable) || variable.parent?.kind === "function") return undefined;
  const type = model.declaredTypeOf(variable);
  if (
    type.kind === "reference" ||
    (type.kind === "class" && methodsOf(type.declaration).some(({ role }) => role === "constructor"))
  )
    return undefined;
  return variable.initializer || !isAutomatic(variable) ? "zeros" : "garbage";
}
