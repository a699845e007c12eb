import { releasers } from "../../knowledge/allocators";
import {
  byteCounts,
  conversionFunctions,
  fetchedLengths,
  outsideTextWriters,
  zeroingFunctions,
} from "../../knowledge/text-apis";
import { writesFirstArgument } from "../../knowledge/text-pointers";
import type { Call, Expression } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { accessOf, hiddenUsesOf } from "../access";
import { calleeNameOf, methodCallOf } from "../calls";
import { constantOf } from "../constants";
import { isSameExpression, withCasts } from "../expressions";
import { reach, stepOf } from "../flow";
import type { Step } from "../flow-graph";
import { mentionsIn } from "../last-setting";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { dividedBy, excessOf, type Amount } from "./amounts";
import { isReadAsCString } from "./c-strings";
import type { Conversion } from "./conversions";
import { holderOf } from "./places";
import { lengthOfText, sizeOf, sourceOfText } from "./sizes";

/** What the function does with a conversion's output buffer around the call. */
export interface Handling {
  /** It stores a zero into an element, or has the length set, after the call. */
  terminatesAfter: boolean;
  /** It stores a zero into an element other than the first before the call. */
  terminatesBefore: boolean;
  /** Undefined if something that we cannot see into may have filled it. */
  isZeroed: boolean | undefined;
  /** The places after the call that need the contents. */
  uses: Expression[];
  /** The first of those, or the output itself if it outlives the function. */
  use: Expression | undefined;
  /** The first place after the call that reads it up to a terminator. */
  stringUse: Expression | undefined;
}

export function handlingOf(model: Model, { call, buffer, output }: Conversion): Handling | undefined {
  const step = stepOf(model, call);
  const body = enclosing(call, "body");
  if (!step || !body) return undefined;
  const variables = buffer.places.flatMap((place) => model.variableOf(place) ?? []);
  if (variables.some((variable) => hiddenUsesOf(model, variable, body).length > 0)) return undefined;
  const mentionsAt = (other: Step): Expression[] => buffer.places.flatMap((place) => mentionsIn(model, other, place));
  const mentions = (direction: "next" | "previous"): Expression[] =>
    [...reach(step, direction)].filter((other) => other !== step).flatMap(mentionsAt);
  const beside = mentionsAt(step);
  const after = [...beside.filter((mention) => mention.start >= call.end), ...mentions("next")];
  const before = mentions("previous").filter((mention) => mention.start < call.start);
  const pointers = (list: Expression[]): Expression[] => list.map((mention) => pointerFrom(model, mention));
  const receivers = pointers(before).flatMap((pointer) => receiverOf(model, pointer) ?? []);
  const mayBeFilled = receivers.some((name) => !conversionFunctions.some((each) => each === name));
  const uses = pointers(after).filter((pointer) => needsContents(model, pointer));
  return {
    // `text[convert(…)] = 0` does it in the call's own step.
    terminatesAfter: [...after, ...beside].some(
      (mention) =>
        storedZeroIndexOf(model, mention) !== undefined || setsLength(model, mention) || findsEnd(model, mention),
    ),
    terminatesBefore: before.some((mention) => (storedZeroIndexOf(model, mention) ?? 0) !== 0),
    isZeroed:
      receivers.some((name) => zeroingFunctions.has(name)) ||
      (mayBeFilled || !buffer.start ? undefined : buffer.start === "zeros"),
    uses,
    use:
      uses[0] ??
      (buffer.places.some((place) => outlivesFunction(model, place)) && !buffer.sizedBy ? output : undefined),
    stringUse: uses.find(
      (pointer) => isReadAsCString(model, pointer) || methodCallOf(pointer.parent?.parent)?.name === "ReleaseBuffer",
    ),
  };
}

/** The buffer's size in units of the output. */
export function unitsOf({ buffer, unit }: Conversion): Amount | undefined {
  return buffer.bytes && dividedBy(buffer.bytes, unit);
}

/** Whether the length that is given is known to stop short of the input's terminator. */
export function leavesOutTerminator(model: Model, { findsTerminator, input, length }: Conversion): boolean {
  if (findsTerminator) return false;
  const size = sizeOf(model, length);
  const excess = excessOf(size, lengthOfText(model, input));
  if (excess !== undefined) return excess <= 0;
  const [source, ...others] = size.calls;
  const isPlainCount = size.constant <= 0 && size.multiples.size === 1 && others.length === 0;
  return isPlainCount && source !== undefined && countsWithoutTerminator(model, source, input);
}

/** Asked for a size, with no buffer or too small a one, the functions that fetch a string count its terminator too. */
function countsWithoutTerminator(model: Model, call: Call, text: Expression): boolean {
  const name = calleeNameOf(call)?.text ?? "";
  const source = sourceOfText(model, text);
  const fillsText = call.arguments.some((each) => isSameExpression(model, sourceOfText(model, each), source));
  // A length that was itself read from a file may count anything.
  const isStored = outsideTextWriters.has(name) && !fillsText;
  return (byteCounts.has(name) && !isStored) || (fetchedLengths.has(name) && fillsText);
}

/** `x.data()` or `&x[0]` around a mention of `x`; else the mention. */
function pointerFrom(model: Model, mention: Expression): Expression {
  const outer = mention.parent?.parent;
  return (outer?.kind === "call" || outer?.kind === "unary") && holderOf(model, outer) === mention ? outer : mention;
}

/** The function that gets a pointer through which it may write. */
function receiverOf(model: Model, pointer: Expression): string | undefined {
  const value = withCasts(
    pointer.parent?.kind === "unary" && pointer.parent.operator === "&" ? pointer.parent : pointer,
  );
  const method = methodCallOf(value.parent?.parent);
  if (method?.object === value && ["fill", "begin"].includes(method.name)) return method.name;
  return value.parent?.kind === "call" && value.parent.callee !== value
    ? (calleeNameOf(value.parent)?.text ?? "")
    : undefined;
}

/** The index in `buffer[index] = 0`, or `varies` if it is no constant or the store goes through `*(buffer + n)`. */
function storedZeroIndexOf(model: Model, mention: Expression): number | "varies" | undefined {
  const pointer = withCasts(pointerFrom(model, mention));
  const { parent } = pointer;
  const moved = parent?.kind === "binary" && parent.operator === "+" ? parent.parent : parent;
  const method = methodCallOf(parent?.parent);
  const element =
    method?.object === pointer && ["back", "at"].includes(method.name)
      ? method.call
      : moved?.kind === "subscript" || (moved?.kind === "unary" && moved.operator === "*")
        ? moved
        : undefined;
  const store = element?.parent;
  if (store?.kind !== "assignment" || store.left !== element || constantOf(model, store.right) !== 0) return undefined;
  if (element.kind === "subscript") return constantOf(model, element.index) ?? "varies";
  return element === parent ? 0 : "varies";
}

/** `end = buffer + n` and `wcscpy(buffer + n, tail)` go on where the text ends, as `buffer[n] = UNICODE_NULL` does. */
function findsEnd(model: Model, mention: Expression): boolean {
  const { parent } = mention;
  const outer = parent?.parent;
  if (parent?.kind === "subscript") {
    const stored = outer?.kind === "assignment" && outer.left === parent ? outer.right : undefined;
    return stored?.kind === "name" && !model.variableOf(stored) && constantOf(model, stored) === undefined;
  }
  if (parent?.kind !== "binary" || parent.operator !== "+" || constantOf(model, parent.right) !== undefined)
    return false;
  if (outer?.kind === "initializer" || outer?.kind === "assignment") return true;
  if (outer?.kind !== "call" || outer.arguments[0] !== parent) return false;
  return writesFirstArgument(calleeNameOf(outer)?.text ?? "");
}

/** `ReleaseBuffer(n)` and `resize(n)` end the text where they are told to, and `push_back(0)` terminates it. */
function setsLength(model: Model, mention: Expression): boolean {
  const method = methodCallOf(mention.parent?.parent);
  const count = method?.call.arguments[0];
  const sets = ["ReleaseBuffer", "ReleaseBufferSetLength", "resize", "push_back", "emplace_back"].includes(
    method?.name ?? "",
  );
  return method?.object === mention && sets && count !== undefined && constantOf(model, count) !== -1;
}

function needsContents(model: Model, pointer: Expression): boolean {
  const { parent } = withCasts(pointer);
  if (parent?.kind === "call") {
    const name = calleeNameOf(parent)?.text ?? "";
    const isOutput = conversionFunctions.some((each) => each === name) && parent.arguments[4] === withCasts(pointer);
    return !isOutput && !releasers.has(name) && !zeroingFunctions.has(name);
  }
  if (parent?.kind === "subscript") return accessOf(model, parent) !== "assign";
  return parent?.kind !== "delete" && parent?.kind !== "if" && accessOf(model, pointer) !== "assign";
}

/** Whether the caller or a later call can read it: it is reached through a pointer or is no local. */
function outlivesFunction(model: Model, place: Expression): boolean {
  if (place.kind === "member" && !place.isArrow) return outlivesFunction(model, place.object);
  const variable = place.kind === "name" ? model.variableOf(place) : undefined;
  return !variable || !isAutomatic(variable) || isParameter(variable);
}
