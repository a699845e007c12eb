import { boundedResults } from "../../knowledge/text-apis";
import type { Expression } from "../../syntax/tree";
import { libraryCalleeOf } from "../calls";
import { isNullConstant, withoutCasts } from "../expressions";
import { valueOf, writesReaching } from "../flow";
import { argumentsFor } from "../hierarchy/callers";
import type { Model } from "../model";
import { asConstant, exactly, type Amount } from "./amounts";
import { conversionAt } from "./conversions";
import { countOfArray, sourceOfText } from "./sizes";
import { fillersOf, holdsOnlyAscii } from "./text-evidence";

/** The most units, terminator included, that an array, a file's name or one of several literals holds. */
export function mostUnitsIn(model: Model, text: Expression, depth = 0): Amount | undefined {
  const source = withoutCasts(valueOf(model, sourceOfText(model, text)));
  if (model.typeOf(text).kind === "array" && text.kind !== "string") return countOfArray(model, text);
  if (source.kind === "string") {
    if (source.value === undefined) return undefined;
    return exactly(source.value.length * (holdsOnlyAscii(model, source) ? 1 : 3) + 1);
  }
  if (source.kind === "call") return largestOf([boundedResults.get(libraryCalleeOf(model, source) ?? "")]);
  if (source.kind !== "conditional" || depth > 8) return undefined;
  return largestOf([source.whenTrue, source.whenFalse].map((each) => asConstant(mostUnitsIn(model, each, depth + 1))));
}

/** The most units in a local buffer that only `MultiByteToWideChar` fills, each time from an array. */
export function mostWidenedInto(model: Model, buffer: Expression): Amount | undefined {
  return largestOf(
    fillersOf(model, buffer).map((filler) => {
      const conversion = filler && conversionAt(model, filler.call);
      return conversion?.widens ? asConstant(mostUnitsIn(model, sourceOfText(model, conversion.input))) : undefined;
    }),
  );
}

/** One or two calls with literals are a trial of a function, and say nothing of what it is for. */
const fewestLiterals = 3;

/** The most units in a parameter, if all its callers in the project pass arrays or literals. */
export function mostUnitsPassed(model: Model, text: Expression): Amount | undefined {
  const origins = originsAtCallers(model, text, 3).filter(({ value }) => !isNullConstant(value));
  const isTrial = origins.length < fewestLiterals && origins.every(({ value }) => value.kind === "string");
  return isTrial ? undefined : largestOf(origins.map(({ there, value }) => asConstant(mostUnitsIn(there, value))));
}

function originsAtCallers(model: Model, text: Expression, depth: number): { there: Model; value: Expression }[] {
  const value = sourceOfText(model, text);
  const parameter = value.kind === "name" && depth > 0 ? model.variableOf(value) : undefined;
  const writes = parameter?.parent?.kind === "function" ? writesReaching(model, parameter, value) : undefined;
  const passed = writes?.every(({ node }) => node === parameter) ? argumentsFor(model, parameter!) : [];
  if (passed.length === 0) return [{ there: model, value }];
  return passed.flatMap((each) => originsAtCallers(model.project.modelAt(each) ?? model, each, depth - 1));
}

function largestOf(bounds: readonly (number | undefined)[]): Amount | undefined {
  return bounds.length > 0 && bounds.every((each) => each !== undefined) ? exactly(Math.max(...bounds)) : undefined;
}
