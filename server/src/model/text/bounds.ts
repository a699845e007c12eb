import { boundedResults } from "../../knowledge/text-apis";
import type { Expression } from "../../syntax/tree";
import { libraryCalleeOf } from "../calls";
import { withoutCasts } from "../expressions";
import { valueOf } from "../flow";
import type { Model } from "../model";
import { asConstant, exactly, type Amount } from "./amounts";
import { countOfArray, sourceOfText } from "./sizes";
import { holdsOnlyAscii } from "./text-evidence";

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

function largestOf(bounds: readonly (number | undefined)[]): Amount | undefined {
  return bounds.length > 0 && bounds.every((each) => each !== undefined) ? exactly(Math.max(...bounds)) : undefined;
}
