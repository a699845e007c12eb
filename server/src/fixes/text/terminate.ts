import { isDiscarded } from "../../model/access";
import { methodCallOf } from "../../model/calls";
import { mayHaveEffects, withCasts, withoutCasts } from "../../model/expressions";
import type { Model } from "../../model/model";
import { excessOf, isAtLeast, plus } from "../../model/text/amounts";
import {
  convertsTerminator,
  earlierConversionsOf,
  resultVariableOf,
  type Conversion,
} from "../../model/text/conversions";
import { fitsIn } from "../../model/text/fitting";
import { holderOf } from "../../model/text/places";
import { isFixedCount, lengthOfText, resultOf, sizeOf } from "../../model/text/sizes";
import { leavesOutTerminator, unitsOf } from "../../model/text/termination";
import { asClass } from "../../model/types";
import type { Statement } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { asOperand, holdsMoreThanCode, outerSpanOf, replaceSpan } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import {
  indentationOf,
  layoutOf,
  mayBeJumpedOver,
  startsLine,
  statementAround,
  surround,
  isUnbracedBody,
} from "../layout";
import { freshName } from "../names";

/** Leaves an empty string where the conversion fails. If it writes no terminator at all, forces one. */
export function terminateOnFailure(model: Model, conversion: Conversion): Fix | undefined {
  const { call, capacity, room } = conversion;
  const statement = ownStatementOf(model, conversion);
  const array = arrayOf(model, conversion);
  if (!statement || !array) return undefined;
  if (!convertsTerminator(model, conversion)) {
    if (!isFixedCount(room)) return undefined;
    const last = capacity.kind === "number" ? String(capacity.value - 1) : `${asOperand(capacity)} - 1`;
    return unsafeFix("Terminate the buffer", surround(statement, { after: [`${array}[${last}] = 0;`] }));
  }
  const title = "Leave an empty string if the conversion fails";
  const result = resultVariableOf(model, call)?.name?.text;
  if (result) return unsafeFix(title, surround(statement, { after: [`if (${result} == 0) ${array}[0] = 0;`] }));
  const file = fileOf(call);
  const gap =
    startsLine(statement) && !isUnbracedBody(statement) ? `\n${indentationOf(statement)}${layoutOf(file).indent}` : " ";
  const whole = outerSpanOf(withCasts(call));
  return unsafeFix(
    title,
    // Braces keep a following `else` with its own `if`.
    replaceSpan(file, { start: whole.start, end: call.start }, `${isUnbracedBody(statement) ? "{ " : ""}if (!`),
    replaceSpan(
      file,
      { start: call.end, end: statement.end },
      `)${gap}${array}[0] = 0;${isUnbracedBody(statement) ? " }" : ""}`,
    ),
  );
}

/** Stores a terminator after the text where there is room for it, or else has the input's own converted. */
export function terminateOutput(model: Model, conversion: Conversion): Fix | undefined {
  const { call, room, input, length } = conversion;
  const units = unitsOf(conversion);
  const hasRoom =
    units !== undefined && (isAtLeast(units, plus(room, 1)) || fitsIn(model, conversion, plus(units, -1)));
  const statement = ownStatementOf(model, conversion);
  const array = arrayOf(model, conversion);
  if (hasRoom && statement && array) {
    const title = "Terminate the converted text";
    const result = resultVariableOf(model, call)?.name?.text;
    if (result) return unsafeFix(title, surround(statement, { after: [`${array}[${result}] = 0;`] }));
    const count = freshName(model, call, "written");
    const isC = model.file.kind === "c"; // Old C has declarations only at the start of a block.
    const around = surround(statement, {
      after: [`${array}[${count}] = 0;`],
      inOwnBlock: isC || mayBeJumpedOver(statement),
    });
    const declared = replaceSpan(fileOf(call), { start: statement.start, end: call.start }, `const int ${count} = `);
    if (withCasts(call) === call && !call.parentheses) return unsafeFix(title, around, declared);
  }
  const isWhole = excessOf(sizeOf(model, length), lengthOfText(model, input)) === 0;
  const holder = model.typeOf(holderOf(model, input));
  const isTerminated =
    holder.kind !== "unknown" && (holder.kind !== "class" || asClass(holder, "std::basic_string", "ATL::CStringT"));
  if (!isWhole || !isTerminated) return undefined;
  const query = earlierConversionsOf(model, conversion).find(
    (each) => each.isQuery && (excessOf(room, resultOf(each.call)) ?? -1) >= 0,
  );
  if (
    query
      ? !leavesOutTerminator(model, query)
      : !isFixedCount(room) && !isAtLeast(room, plus(lengthOfText(model, input), 1))
  )
    return undefined;
  const lengths = [...(query ? [query.length] : []), length];
  if (lengths.some((each) => holdsMoreThanCode(fileOf(each), each))) return undefined;
  return unsafeFix(
    "Pass -1, to convert the terminator too",
    lengths.map((each) => replaceSpan(fileOf(each), outerSpanOf(each), "-1")),
  );
}

/** The statement that does nothing but make the call and perhaps keep its result. */
function ownStatementOf(model: Model, { call }: Conversion): Statement | undefined {
  const statement = statementAround(call);
  const isPlain = statement?.kind === "expressionStatement" || statement?.kind === "declarationStatement";
  if (!isPlain || fileOf(call).touchesMacro({ start: statement.start, end: call.callee.end })) return undefined;
  if (resultVariableOf(model, call))
    return isUnbracedBody(statement) && statement.kind === "declarationStatement" ? undefined : statement;
  const whole = withCasts(call);
  return isDiscarded(whole) && whole.parent === statement ? statement : undefined;
}

/** The output spelled so that `[index]` can follow, if naming it again is harmless. */
function arrayOf(model: Model, { output }: Conversion): string | undefined {
  const place = holderOf(model, output);
  if (mayHaveEffects(place) || methodCallOf(withoutCasts(output))?.name.startsWith("GetBuffer")) return undefined;
  const isIndexable = asClass(model.typeOf(place), "std::vector", "std::array", "std::basic_string") !== undefined;
  if (output.kind !== "cast" && isIndexable) return asOperand(place);
  const isRaw = place !== output || ["array", "pointer", "unknown"].includes(model.typeOf(place).kind);
  return isRaw ? asOperand(output) : undefined;
}
