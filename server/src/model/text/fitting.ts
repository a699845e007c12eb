import { systemConstants } from "../../knowledge/builtin-types";
import { pathWords } from "../../knowledge/text-apis";
import type { Expression } from "../../syntax/tree";
import { descendants, enclosing, someDescendant } from "../../syntax/walk";
import { asksForBuildAt } from "../atl/builds";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { constantOf } from "../constants";
import { isSameExpression, withoutCasts } from "../expressions";
import { reach, stepOf, walkStep } from "../flow";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { loopAround } from "../repetition";
import { isAutomatic, isParameter } from "../symbols";
import { asConstant, isAtLeast, plus, times, type Amount } from "./amounts";
import { mostUnitsIn } from "./bounds";
import { bufferAt } from "./buffers";
import { conversionAt, convertsTerminator, earlierConversionsOf, growthOf, type Conversion } from "./conversions";
import { holderOf } from "./places";
import { isFixedCount, lengthOfText, sizeOf, sourceOfText } from "./sizes";
import { holdsOnlyAscii, isFilledWithAscii, textWidthOf } from "./text-evidence";
import { localSuppliesOf } from "./text-supplies";

const longestPath = systemConstants.get("MAX_PATH")!;

/** Whether the output is taken to stay within a limit, by the input's length or by what holds the input. */
export function fitsIn(model: Model, conversion: Conversion, limit: Amount): boolean {
  const { input, inputUnits } = conversion;
  const source = sourceOfText(model, input);
  // The text of a GUID or a number is short, and whoever sized the buffer knew that.
  if (isFilledWithAscii(model, source)) return true;
  const growth = holdsOnlyAscii(model, source) ? 1 : growthOf(model, conversion);
  // A terminator stays one unit.
  const saved = convertsTerminator(model, conversion) ? growth - 1 : 0;
  return [inputUnits, mostUnitsIn(model, source)].some(
    (units) => units && isAtLeast(limit, plus(times(units, growth), -saved)),
  );
}

/** Whether the capacity suits a path: several times `MAX_PATH` to allow for growth, or once for an ANSI build's. */
export function allowsForPath(model: Model, conversion: Conversion): boolean {
  const room = asConstant(conversion.room) ?? 0;
  if (room >= longestPath && isPathOfAnsiBuild(model, conversion)) return true;
  const paths = Math.round(room / longestPath);
  return Math.abs(room - paths * longestPath) <= 1 && paths >= Math.max(2, growthOf(model, conversion));
}

/** An ANSI build gets and uses its `TCHAR` paths through functions that stop at `MAX_PATH`. */
function isPathOfAnsiBuild(model: Model, { widens, call, input }: Conversion): boolean {
  if (!widens || !asksForBuildAt(call)) return false;
  const source = sourceOfText(model, input);
  const words = wordsOfName(model.variableOf(source)?.name?.text ?? "");
  return textWidthOf(model.typeOf(source)) === "tchar" && words.some((word) => pathWords.has(word));
}

/** Whether the function asks for the size first, or compares the input's length with something before the call. */
export function isGuarded(model: Model, conversion: Conversion, byQuery = true): boolean {
  if (byQuery && earlierConversionsOf(model, conversion).some(({ isQuery }) => isQuery)) return true;
  const keys = [conversion.inputUnits, lengthOfText(model, conversion.input)].flatMap(({ multiples }) => [
    ...multiples.keys(),
  ]);
  const step = stepOf(model, conversion.call);
  let isCompared = false;
  for (const earlier of step ? reach(step, "previous") : []) {
    walkStep(earlier, (node) => {
      if (node.kind !== "binary" || !["<", "<=", ">", ">="].includes(node.operator)) return;
      const sides = [node.left, node.right].map((side) => sizeOf(model, side));
      const isLimit = sides.every((side) => (asConstant(side) ?? Infinity) > 1) && earlier.node?.parent?.kind !== "for";
      isCompared ||= isLimit && sides.some(({ multiples }) => keys.some((key) => multiples.has(key)));
    });
  }
  return isCompared;
}

/** Code that tries a small buffer first learns of the failure from `GetLastError`, and converts again. */
export function retries(model: Model, { call, input }: Conversion): boolean {
  return someDescendant(enclosing(call, "body") ?? call, (node) => {
    if (node.kind === "name") return node.text === "ERROR_INSUFFICIENT_BUFFER";
    const later = node.kind === "call" && node.start > call.start ? conversionAt(model, node) : undefined;
    return later !== undefined && later.isQuery && isSameExpression(model, later.input, input);
  });
}

/** Whether the buffer is allocated by a variable that an earlier loop raises to the length of each of these texts. */
export function isSizedForLongest(model: Model, { buffer, call, inputUnits }: Conversion): boolean {
  const count = buffer.sizedBy?.count;
  const body = enclosing(call, "body");
  if (!count || !body || isFixedCount(inputUnits) || !loopAround(call)) return false;
  const sizes = [count, ...descendants(count, "name")].flatMap((each) => model.variableOf(each) ?? []);
  return descendants(body, "assignment").some(({ left, right, end }) => {
    if (end > count.start || !sizes.some((each) => each === model.variableOf(left)) || !loopAround(left)) return false;
    const isMaximum = right.kind === "call" && /^_*max$/i.test(calleeNameOf(right)?.text ?? "");
    return (isMaximum ? right.arguments : [right]).some((each) => isAtLeast(sizeOf(model, each), inputUnits));
  });
}

/** Whether the input is a local copy of one text, and a limit allows for all of that text. */
export function isSizedForOriginal(model: Model, { input }: Conversion, limit: Amount): boolean {
  const copy = model.variableOf(holderOf(model, input));
  if (!copy || !isAutomatic(copy) || isParameter(copy)) return false;
  const supplies = localSuppliesOf(model, copy, input);
  const texts = supplies.flatMap(({ node }) => textCopiedFrom(model, node) ?? []);
  return (
    supplies.every(({ kind }) => kind === "value") &&
    texts.length === 1 &&
    isAtLeast(limit, plus(lengthOfText(model, texts[0]!), 1))
  );
}

/** `text` for `text[i]` and `strdup(text)`. Fresh memory, a count and a terminator bring no text. */
function textCopiedFrom(model: Model, supply: Expression): Expression | undefined {
  const value = withoutCasts(supply);
  if (value.kind === "subscript") return value.object;
  if (value.kind === "call" && /^_?strdup$/.test(libraryCalleeOf(model, value) ?? "")) return value.arguments[0];
  const isFresh = (value.kind === "new" || value.kind === "call") && bufferAt(model, value, 1).sizedBy !== undefined;
  const type = model.typeOf(value);
  const isCount = type.kind === "builtin" && !type.name.includes("char");
  return isFresh || isCount || constantOf(model, value) === 0 ? undefined : value;
}
