import { arrayLengthMacros } from "../../knowledge/control-flow";
import type { Call, Expression, Node, Variable } from "../../syntax/tree";
import { descendants, someDescendant, textOf } from "../../syntax/walk";
import { calleeNameOf } from "../calls";
import { constantOf } from "../constants";
import { withoutCasts } from "../expressions";
import type { Model } from "../model";
import { ancestorsInBody, loopAround } from "../repetition";

/** Even at the length of a line each, these take a few pages of stack. */
const mostRows = 64;

/** Whether the only loop around a macro counts through a short table of literals, and the macro converts a row of it. */
export function convertsRowOfLiterals(model: Model, call: Call): boolean {
  const loop = loopAround(call);
  if (loop?.kind !== "for" || !loop.condition || loopAround(loop) || !call.arguments[0]) return false;
  const table = tableRead(model, call.arguments[0]);
  const [rows] = table?.initializer?.arguments ?? [];
  if (!table || rows?.kind !== "braces" || rows.elementCount > mostRows) return false;
  const isComputed = (node: Node): boolean =>
    node.kind === "call" || (node.kind === "name" && !!model.variableOf(node));
  if (someDescendant(rows, isComputed) || !(rows.isElided || descendants(rows, "string").length > 0)) return false;
  return someDescendant(loop.condition, (node) => model.variableOf(measuredBy(node)) === table);
}

/** Whether the only loop around a macro counts up to a small named size, or steps a state machine through its cases. */
export function runsFewTimes(model: Model, call: Call): boolean {
  const loop = loopAround(call);
  if ((loop?.kind !== "for" && loop?.kind !== "while") || !loop.condition || loopAround(loop)) return false;
  const { condition } = loop;
  if (loop.kind === "for") {
    const size = condition.kind === "binary" && condition.operator === "<" ? condition.right : undefined;
    return size?.kind === "name" && (constantOf(model, size) ?? Infinity) <= mostRows;
  }
  const states = ancestorsInBody(call).flatMap((it) => (it.kind === "switch" ? textOf(it.condition) : []));
  const isStateTest = (node: Node): boolean =>
    node.kind === "binary" &&
    node.operator === "!=" &&
    /state/i.test(textOf(node.left)) &&
    states.includes(textOf(node.left));
  return someDescendant(condition, isStateTest);
}

/** The array in `table[i]` or `table[i].text`. */
function tableRead(model: Model, text: Expression): Variable | undefined {
  const value = withoutCasts(text);
  const row = value.kind === "member" && !value.isArrow ? value.object : value;
  return row.kind === "subscript" && model.typeOf(row.object).kind === "array"
    ? model.variableOf(row.object)
    : undefined;
}

function measuredBy(node: Node): Expression | undefined {
  if (node.kind === "sizeof") return node.operand.kind === "name" ? node.operand : undefined;
  return node.kind === "call" && arrayLengthMacros.has(calleeNameOf(node)?.text ?? "") ? node.arguments[0] : undefined;
}
