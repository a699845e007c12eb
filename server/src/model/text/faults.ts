import { utf8CodePage, utf8Flags } from "../../knowledge/text-apis";
import type { Call, Expression } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { isSameExpression, withoutCasts } from "../expressions";
import { valueOf } from "../flow";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isTypeSyntax } from "../type-resolution";
import { asConstant, excessOf, isAtLeast, plus, times, type Amount } from "./amounts";
import { isNeverGivenUtf8 } from "./chosen-page";
import {
  codePageOf,
  conversionAt,
  convertsTerminator,
  earlierConversionsOf,
  growthOf,
  isResultIgnored,
  type Conversion,
} from "./conversions";
import { allowsForPath, fitsIn, isGuarded, isSizedForLongest, isSizedForOriginal, retries } from "./fitting";
import { mayOutgrow } from "./long-text";
import { holderOf } from "./places";
import { dropsTerminator } from "./short-capacity";
import { isFixedCount, lengthOfText, resultOf, sizeOf } from "./sizes";
import { handlingOf, leavesOutTerminator, unitsOf } from "./termination";

/** What is wrong with one conversion. */
export type Fault =
  | { kind: "capacity in bytes" }
  | { kind: "allocation in bytes"; count: Expression }
  | { kind: "refused arguments"; hasBadFlags: boolean; defaults: Expression[] }
  | { kind: "query differs"; query: Conversion }
  | { kind: "one short"; query: Conversion }
  | { kind: "too few bytes"; bytesEach: number }
  | { kind: "unterminated"; use: Expression; onlyWhenFull: boolean }
  | { kind: "unchecked"; use: Expression };

/** A call gets one finding, so the most specific fault is looked for first. */
export const faultOf = perModel(undefined, (model, call: Call): (Fault & { conversion: Conversion }) | undefined => {
  const conversion = conversionAt(model, call);
  if (!conversion) return undefined;
  for (const find of conversion.isQuery ? [refusedArguments] : finders) {
    const fault = find(model, conversion);
    if (fault) return { ...fault, conversion };
  }
  return undefined;
});

const finders = [sizeInBytes, refusedArguments, disagreesWithQuery, tooFewBytes, unterminated, unchecked];

function sizeInBytes(model: Model, conversion: Conversion): Fault | undefined {
  const { widens, room, buffer, capacity, output } = conversion;
  if (!widens) return undefined;
  const units = unitsOf(conversion);
  if (isAtLeast(units, room) || (units && hasRoomForAll(model, conversion, units))) return undefined;
  // Give or take a terminator, the capacity is the number of bytes.
  const excess = excessOf(room, buffer.bytes);
  const isByteCount = excess !== undefined && Math.abs(excess) <= 2 && (asConstant(room) ?? Infinity) > 4;
  if (buffer.bytes && !isByteCount)
    return room.byteFactors.length > 0 && isAtLeast(room, units && plus(units, 1))
      ? { kind: "capacity in bytes" }
      : undefined;
  if (isByteCount) {
    const count = buffer.sizedBy?.isInBytes ? buffer.sizedBy.count : undefined;
    const isSizedForWide =
      !count ||
      room.byteFactors.length > 0 ||
      (isFixedCount(room) && sizeOf(model, count).byteFactors.length > 0) ||
      [...room.multiples.values()].some((factor) => factor > 1);
    return isSizedForWide ? { kind: "capacity in bytes" } : { kind: "allocation in bytes", count };
  }
  const place = holderOf(model, output);
  const isDivided = someDescendant(
    capacity,
    (node) => node.kind === "call" || (node.kind === "binary" && ["/", ">>"].includes(node.operator)),
  );
  const measuresOutput = someDescendant(
    capacity,
    (node) => node.kind === "sizeof" && !isTypeSyntax(node.operand) && isSameExpression(model, node.operand, place),
  );
  const isMultiplied = room.byteFactors.some(
    ({ start, parent }) => start >= capacity.start && parent?.kind === "binary" && parent.operator === "*",
  );
  return (measuresOutput && !isDivided) || isMultiplied ? { kind: "capacity in bytes" } : undefined;
}

/** A capacity that is too large does no harm where the buffer takes all that the input can become. */
function hasRoomForAll(model: Model, conversion: Conversion, units: Amount): boolean {
  return (
    fitsIn(model, conversion, units) ||
    (conversion.room.byteFactors.length > 0 &&
      (isSizedForLongest(model, conversion) || isSizedForOriginal(model, conversion, units))) ||
    earlierConversionsOf(model, conversion).some(({ call, isQuery }) => isQuery && isAtLeast(units, resultOf(call)))
  );
}

function refusedArguments(model: Model, conversion: Conversion): Fault | undefined {
  if (codePageOf(model, conversion) !== utf8CodePage) return undefined;
  const flags = asConstant(sizeOf(model, conversion.flags)) ?? 0;
  const hasBadFlags = (flags & ~utf8Flags[conversion.widens ? "widens" : "narrows"].value) !== 0;
  const defaults = defaultsOf(model, conversion);
  return hasBadFlags || defaults.length > 0 ? { kind: "refused arguments", hasBadFlags, defaults } : undefined;
}

/** The arguments for a default character that are surely not null. */
function defaultsOf(model: Model, { call }: Conversion): Expression[] {
  return call.arguments.slice(6).filter((each) => {
    const value = withoutCasts(valueOf(model, withoutCasts(each)));
    return (value.kind === "unary" && value.operator === "&") || model.typeOf(value).kind === "array";
  });
}

function disagreesWithQuery(model: Model, conversion: Conversion): Fault | undefined {
  const { room, inputUnits } = conversion;
  const query = earlierConversionsOf(model, conversion).find(
    ({ call, isQuery }) => isQuery && excessOf(room, resultOf(call)) !== undefined,
  );
  if (!query) return undefined;
  const pages = [query, conversion].map((each) => codePageOf(model, each));
  if (pages.every((page) => typeof page === "number") && pages[0] !== pages[1]) return { kind: "query differs", query };
  // The two calls may differ in whether they count the terminator.
  const moreInput = excessOf(inputUnits, query.inputUnits);
  const isShort = moreInput !== undefined && Math.abs(moreInput) <= 1 && room.constant < moreInput;
  return isShort && !dropsTerminator(model, conversion) ? { kind: "one short", query } : undefined;
}

function tooFewBytes(model: Model, conversion: Conversion): Fault | undefined {
  const { room, inputUnits, input } = conversion;
  if (growthOf(model, conversion) < 3 || isGuarded(model, conversion) || retries(model, conversion)) return undefined;
  // UTF-8 refuses a default character, so a call that gives one is for other code pages.
  if (fitsIn(model, conversion, room) || defaultsOf(model, conversion).length > 0) return undefined;
  if (isWayBack(model, conversion)) return undefined;
  for (const units of [inputUnits, lengthOfText(model, input)]) {
    const bytesEach = [1, 2].find((factor) => (excessOf(room, times(units, factor)) ?? Infinity) <= 8);
    if (bytesEach && !isFixedCount(units))
      return isNeverGivenUtf8(model, conversion) ? undefined : { kind: "too few bytes", bytesEach };
  }
  return undefined;
}

/** Text that was widened from so many bytes of the same code page fits into them again. */
function isWayBack(model: Model, conversion: Conversion): boolean {
  const { call, page, input, capacity } = conversion;
  return someDescendant(enclosing(call, "body") ?? call, (node) => {
    const other = node.kind === "call" && node.end <= call.start ? conversionAt(model, node) : undefined;
    return (
      other?.widens === true &&
      isSameExpression(model, other.page, page) &&
      isSameExpression(model, holderOf(model, other.output), holderOf(model, input)) &&
      isSameExpression(model, other.length, capacity)
    );
  });
}

function unterminated(model: Model, conversion: Conversion): Fault | undefined {
  if (!leavesOutTerminator(model, conversion) || conversion.buffer.keepsTerminator) return undefined;
  const handling = handlingOf(model, conversion);
  if (!handling?.stringUse || handling.terminatesAfter || handling.terminatesBefore) return undefined;
  if (handling.isZeroed === false) return { kind: "unterminated", use: handling.stringUse, onlyWhenFull: false };
  const { call, room } = conversion;
  const mayBeFull = excessOf(unitsOf(conversion), room) === 0 && !fitsIn(model, conversion, plus(room, -1));
  if (!handling.isZeroed || !mayBeFull || isGuarded(model, conversion, false)) return undefined;
  if (isSizedExactly(model, conversion)) return { kind: "unterminated", use: handling.stringUse, onlyWhenFull: false };
  // With the result ignored, all longer text does harm, which makes it an unchecked conversion.
  return isFixedCount(room) && !isResultIgnored(model, call)
    ? { kind: "unterminated", use: handling.stringUse, onlyWhenFull: true }
    : undefined;
}

function unchecked(model: Model, conversion: Conversion): Fault | undefined {
  const { call, room, inputUnits, buffer } = conversion;
  // A capacity that comes from elsewhere may have been worked out for this very input.
  const isUnderstood = isFixedCount(room) || [...room.multiples.keys()].every((key) => inputUnits.multiples.has(key));
  if (!isUnderstood || !isResultIgnored(model, call) || fitsIn(model, conversion, room)) return undefined;
  if (isGuarded(model, conversion) || retries(model, conversion)) return undefined;
  if (allowsForPath(model, conversion)) return undefined;
  // What surrounds the output in `buffer + 1`, and may terminate it, is not followed.
  if (withoutCasts(conversion.output).kind === "binary") return undefined;
  const handling = handlingOf(model, conversion);
  // Output that gets no terminator even when it fits is read by count, unless the code shows otherwise.
  const use = convertsTerminator(model, conversion) ? handling?.use : handling?.stringUse;
  if (!handling || !use || handling.terminatesAfter) return undefined;
  const spare = excessOf(unitsOf(conversion), room);
  const hasZeroBeyond =
    buffer.keepsTerminator ||
    handling.terminatesBefore ||
    (handling.isZeroed !== false && (spare === undefined ? handling.isZeroed : spare > 0));
  return hasZeroBeyond || !mayOutgrow(model, conversion) ? undefined : { kind: "unchecked", use };
}

/** Whether the capacity is just what a size query gave for the same input. */
function isSizedExactly(model: Model, conversion: Conversion): boolean {
  return earlierConversionsOf(model, conversion).some(
    (query) =>
      query.isQuery &&
      excessOf(conversion.room, resultOf(query.call)) === 0 &&
      excessOf(query.inputUnits, conversion.inputUnits) === 0,
  );
}
