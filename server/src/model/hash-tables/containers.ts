import { hashContainers } from "../../knowledge/hash-containers";
import type { Call, Expression } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { accessOf, hiddenUsesOf, usesOf } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { ancestorsOf } from "../classes";
import { pointeeOf } from "../expression-types";
import { valueOf } from "../flow";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { asClass, type Type } from "../types";

/** The qualified name of the hash container that a type is or derives from. */
export function hashContainerNameOf(model: Model, type: Type): string | undefined {
  const lineage = type.kind === "class" ? [type, ...ancestorsOf(model, type).map((each) => each.type)] : [type];
  return lineage
    .map((each) => ("name" in each ? each.name : undefined))
    .find((name) => name && hashContainers.has(name));
}

/** A container, or with `isIndirect` what points to it. */
export interface Range {
  container: Expression;
  isIndirect: boolean;
}

/** The container of `c.begin()`, `p->cend()` or `std::begin(c)`, also where a local holds that. */
export function rangeOfIterator(model: Model, iterator: Expression): Range | undefined {
  const call = valueOf(model, iterator);
  if (call.kind !== "call") return undefined;
  const { callee } = call;
  if (callee.kind === "member")
    return ends.has(callee.name.text) ? { container: callee.object, isIndirect: callee.isArrow } : undefined;
  const isEnd = call.arguments.length === 1 && ends.has(libraryCalleeOf(model, call) ?? "");
  return isEnd ? { container: call.arguments[0]!, isIndirect: false } : undefined;
}

export function isHashed(model: Model, { container, isIndirect }: Range): boolean {
  const type = model.typeOf(container);
  return hashContainerNameOf(model, isIndirect ? pointeeOf(model, type) : type) !== undefined;
}

/** The hash container that a local sequence was copied from, if only calls that `keepOrder` have walked it since. */
export function hashedOriginalOf(
  model: Model,
  { container }: Range,
  keepsOrder: (call: Call) => boolean,
): Range | undefined {
  const copy = model.variableOf(container);
  const body = copy && isAutomatic(copy) && !isParameter(copy) ? enclosing(copy, "body") : undefined;
  if (!body || !asClass(model.declaredTypeOf(copy!), "std::vector", "std::deque", "std::list")) return undefined;
  const uses = usesOf(model, copy!, body);
  const first = copy!.initializer?.arguments[0];
  const filling = first ? undefined : uses.find((use) => use.start < container.start && rangeAddedAt(model, use));
  const original = first ? rangeOfIterator(model, first) : filling && rangeAddedAt(model, filling);
  if (!original || !isHashed(model, original)) return undefined;
  const isHarmless = (use: Expression): boolean => {
    if (use === filling || (use.parent?.kind === "member" && use.parent.name.text === "reserve")) return true;
    const iterator = use.parent?.kind === "member" ? use.parent.parent : use.parent;
    if (iterator?.kind !== "call" || !rangeOfIterator(model, iterator)) return accessOf(model, use) === "read";
    let user = iterator.parent;
    // `v.begin() + n` is an iterator too.
    if (user?.kind === "binary" && user.left === iterator && ["+", "-"].includes(user.operator)) user = user.parent;
    return user?.kind === "binary" || (user?.kind === "call" && keepsOrder(user));
  };
  const isUntouched = uses.every(isHarmless) && hiddenUsesOf(model, copy!, body).length === 0;
  return isUntouched ? original : undefined;
}

/** The container whose elements a use of a sequence copies into it, by `assign`, `std::copy` or a loop. */
function rangeAddedAt(model: Model, { parent }: Expression): Range | undefined {
  const call = parent?.kind === "member" || parent?.kind === "call" ? parent.parent : undefined;
  const source = call?.kind === "call" ? call.arguments[0] : undefined;
  if (call?.kind !== "call" || !source) return undefined;
  if (parent?.kind === "call") {
    const isCopy = libraryCalleeOf(model, parent) === "back_inserter" && libraryCalleeOf(model, call) === "copy";
    return isCopy ? rangeOfIterator(model, source) : undefined;
  }
  const method = calleeNameOf(call)?.text;
  if (method === "assign") return rangeOfIterator(model, source);
  const loop = model.variableOf(source.kind === "member" ? source.object : source)?.parent;
  const isAppended = method === "push_back" || method === "emplace_back";
  return isAppended && loop?.kind === "rangeFor" ? { container: loop.range, isIndirect: false } : undefined;
}

const ends = new Set(["begin", "end", "cbegin", "cend"]);
