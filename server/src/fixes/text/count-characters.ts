import { isSameExpression, mayHaveEffects, withoutCasts } from "../../model/expressions";
import type { Model } from "../../model/model";
import type { Conversion } from "../../model/text/conversions";
import { holderOf } from "../../model/text/places";
import { isTypeSyntax } from "../../model/type-resolution";
import { asClass } from "../../model/types";
import type { Expression } from "../../syntax/tree";
import { descendants, fileOf, textOf } from "../../syntax/walk";
import { asOperand, holdsMoreThanCode, insertAfter, outerSpanOf, replace, replaceSpan } from "../edits";
import { safeFix, type Fix } from "../fix";

/** Turns a capacity in bytes into one in wide characters. */
export function countCharacters(model: Model, { capacity, output, room, buffer }: Conversion): Fix | undefined {
  const file = fileOf(capacity);
  if (holdsMoreThanCode(file, capacity)) return undefined;
  const title = "Give the capacity in characters";
  const place = holderOf(model, output);
  const measure = descendants(capacity, "sizeof").find(
    ({ operand }) => !isTypeSyntax(operand) && isSameExpression(model, operand, place),
  );
  if (measure) {
    const type = model.typeOf(place);
    // The size of a pointer or of a container object says nothing of the buffer.
    const isArray = type.kind === "array" || asClass(type, "std::array") !== undefined;
    if (!isArray && type.kind !== "unknown") return undefined;
    const isOwnType =
      output === place || (type.kind === "array" && type.target.kind === "builtin" && type.target.name === "wchar_t");
    const element = isOwnType && !mayHaveEffects(place) ? `${asOperand(place)}[0]` : "wchar_t";
    return { title, isSafe: isArray, edits: [insertAfter(measure, ` / sizeof(${element})`)] };
  }
  const value = withoutCasts(capacity);
  if (value.kind === "binary" && value.operator === "*") {
    const sides = [value.left, value.right];
    const factor = sides.find((side) => room.byteFactors.some((each) => each === side));
    const count = factor && sides.find((side) => side !== factor);
    const span = count && (value === capacity || value.parentheses ? count : outerSpanOf(count));
    if (span) return safeFix(title, replace(value, file.text.slice(span.start, span.end)));
  }
  if (!buffer.bytes) return undefined;
  return safeFix(title, replaceSpan(file, outerSpanOf(capacity), `${asFactor(capacity)} / (int)sizeof(wchar_t)`));
}

/** Turns the size of an allocation from characters into bytes. */
export function allocateBytes(count: Expression): Fix | undefined {
  if (holdsMoreThanCode(fileOf(count), count)) return undefined;
  return safeFix("Allocate two bytes for each character", replace(count, `${asFactor(count)} * sizeof(wchar_t)`));
}

function asFactor(expression: Expression): string {
  return expression.kind === "cast" || expression.kind === "sizeof" ? textOf(expression) : asOperand(expression);
}
