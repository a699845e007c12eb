import { dataMethods, lengthFunctions, lengthMethods } from "../../knowledge/text-apis";
import { isAssignedOrModified, usesOf } from "../../model/access";
import { calleeNameOf, methodCallOf } from "../../model/calls";
import { constantOf } from "../../model/constants";
import { isSameExpression, mayHaveEffects, withoutCasts } from "../../model/expressions";
import { valueOf } from "../../model/flow";
import type { Model } from "../../model/model";
import { excessOf, isAtLeast, plus } from "../../model/text/amounts";
import type { Conversion } from "../../model/text/conversions";
import { holderOf } from "../../model/text/places";
import { unitsOf, leavesOutTerminator } from "../../model/text/termination";
import { isAutomatic } from "../../model/symbols";
import type { Expression, Node } from "../../syntax/tree";
import { descendants, enclosing, fileOf, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { holdsMoreThanCode, replace } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { mayBeJumpedOver, isUnbracedBody, statementAround, surround } from "../layout";
import { freshName } from "../names";

/** Replaces a guessed size with a size query. */
export function askForSize(model: Model, conversion: Conversion): Fix | undefined {
  const { call, name, capacity, buffer, room } = conversion;
  const count = buffer.sizedBy?.count;
  const spare = excessOf(buffer.bytes, room);
  if (!count || spare === undefined || spare < 0) return undefined;
  const file = fileOf(call);
  const nothing = call.arguments[6]!.kind === "null" ? textOf(call.arguments[6]!) : "NULL";
  const rest = call.arguments.slice(6).map((each, index) => (index === 0 ? textOf(each) : nothing));
  const query = `${name}(${[...call.arguments.slice(0, 4).map(textOf), nothing, "0", ...rest].join(", ")})`;
  // A guess that left room for a terminator still does.
  const size = leavesOutTerminator(model, conversion) && room.constant > 0 ? `${query} + 1` : query;
  const title = "Ask for the size first";

  const guess = valueOf(model, withoutCasts(count));
  const given = valueOf(model, withoutCasts(capacity));
  const measured = methodCallOf(withoutCasts(given))?.object;
  const readsBack = measured !== undefined && isSameExpression(model, measured, holderOf(model, conversion.output));
  const isShared = readsBack || given === guess;
  if (isShared && !isInputLength(model, conversion, guess)) {
    return canAskAt(model, conversion, guess) && !holdsMoreThanCode(file, guess)
      ? unsafeFix(title, replace(guess, size))
      : undefined;
  }
  const statement = statementAround(count);
  const isInScope =
    statement?.parent && contains(statement.parent, call) && !isUnbracedBody(statement) && !mayBeJumpedOver(statement);
  if (
    !isInScope ||
    !canAskAt(model, conversion, statement) ||
    [count, capacity].some((each) => holdsMoreThanCode(file, each))
  )
    return undefined;
  if (model.file.kind === "c" && statement.kind !== "declarationStatement") return undefined;
  const needed = freshName(model, call, "needed");
  const before = surround(statement, { before: [`const int ${needed} = ${size};`] });
  return unsafeFix(
    title,
    before,
    replace(count, spare > 0 ? `${needed} + ${spare}` : needed),
    readsBack ? [] : replace(capacity, needed),
  );
}

/** Passes all that the size query asked for, where the buffer has that room. */
export function passWholeSize(model: Model, conversion: Conversion): Fix | undefined {
  const { capacity, room, buffer } = conversion;
  const units = unitsOf(conversion);
  // A standard string lets its own terminator be overwritten with a zero.
  const hasRoom = isAtLeast(units && plus(units, buffer.keepsTerminator ? 1 : 0), plus(room, 1));
  const value = withoutCasts(capacity);
  if (!hasRoom || holdsMoreThanCode(fileOf(capacity), capacity)) return undefined;
  const takesOne = value.kind === "binary" && value.operator === "-" && constantOf(model, value.right) === 1;
  const edit = takesOne ? replace(value, textOf(value.left)) : replace(capacity, `${textOf(capacity)} + 1`);
  return unsafeFix("Count the terminator in the capacity", edit);
}

/** The guess cannot be replaced if the call's input length is that same value. */
function isInputLength(model: Model, { length }: Conversion, guess: Expression): boolean {
  return descendants(length, "name").some((name) => valueOf(model, name) === guess);
}

/** Whether the call's first four arguments have their final values at an earlier place. */
function canAskAt(model: Model, { call }: Conversion, place: Node): boolean {
  const body = enclosing(call, "body")!;
  if (!contains(body, place)) return false;
  return [...call.arguments.slice(0, 4), call.arguments[6]!].every((argument) => {
    const calls = descendants(argument, "call").map((each) => calleeNameOf(each)?.text ?? "");
    const onlyReads = calls.every(
      (each) => dataMethods.has(each) || lengthMethods.has(each) || lengthFunctions.has(each),
    );
    if (mayHaveEffects(argument) && (calls.length === 0 || !onlyReads)) return false;
    return descendants(argument, "name").every((name) => {
      const variable = model.variableOf(name);
      if (!variable) return true;
      if (isAutomatic(variable) && variable.declarator.end > place.start) return false;
      const between = usesOf(model, variable, body).filter((use) => use.start > place.start && use.start < call.start);
      return between.every((use) => !isAssignedOrModified(model, use));
    });
  });
}
