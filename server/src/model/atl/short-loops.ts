import { arrayLengthMacros } from "../../knowledge/control-flow";
import type { Assignment, Call, Condition, Expression, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, someDescendant, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { calleeNameOf } from "../calls";
import { constantOf } from "../constants";
import { asZeroTest, withoutCasts } from "../expressions";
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

/** Whether the only loop around a macro has few passes that reach it. */
export function runsFewTimes(model: Model, call: Call): boolean {
  const loop = loopAround(call);
  if (!loop || loopAround(loop)) return false;
  // Its names are those of one member and of that member's arguments.
  if (enclosing(call, "function")?.name.text === "GetIDsOfNames") return true;
  if (loop.kind === "rangeFor") {
    const range = model.typeOf(loop.range);
    return range.kind === "array" && (range.length ?? Infinity) <= mostRows;
  }
  if ((loop.kind !== "for" && loop.kind !== "while" && loop.kind !== "doWhile") || !loop.condition) return false;
  const tests = conjunctsOf(loop.condition);
  if (tests.some((test) => endsLoop(model, call, loop, test))) return true;
  if (loop.kind !== "for") return stepsStateMachine(call, loop.condition);
  return tests.some((test) => countsFew(model, test) || isOnOnePass(model, call, loop, test));
}

function conjunctsOf(condition: Condition): Condition[] {
  return condition.kind === "binary" && condition.operator === "&&"
    ? [...conjunctsOf(condition.left), ...conjunctsOf(condition.right)]
    : [condition];
}

/** The two sides of `i < count` or `i <= last`. */
function asCount(model: Model, test: Condition): { counter: Variable; limit: Expression } | undefined {
  if (test.kind !== "binary" || (test.operator !== "<" && test.operator !== "<=")) return undefined;
  const counter = model.variableOf(test.left);
  return counter && { counter, limit: test.right };
}

/** Only a named size counts: a bare number is soon raised. */
function countsFew(model: Model, test: Condition): boolean {
  const limit = asCount(model, test)?.limit;
  return limit?.kind === "name" && (constantOf(model, limit) ?? Infinity) <= mostRows;
}

/** The macro stands under `if (i == 0)`. */
function isOnOnePass(model: Model, call: Call, loop: Node, test: Condition): boolean {
  const counter = asCount(model, test)?.counter;
  const picksPass = (each: Condition): boolean =>
    each.kind === "binary" &&
    each.operator === "==" &&
    model.variableOf(each.left) === counter &&
    constantOf(model, each.right) !== undefined;
  return (
    counter !== undefined &&
    ancestorsInBody(call).some(
      (each) =>
        each.kind === "if" &&
        contains(loop, each) &&
        contains(each.whenTrue, call) &&
        conjunctsOf(each.condition).some(picksPass),
    )
  );
}

/** A block around the macro sets the flag that stops the loop, as `break` would. */
function endsLoop(model: Model, call: Call, loop: Node, test: Condition): boolean {
  const { operand, holdsForZero } = asZeroTest(model, test);
  const flag = operand.kind === "name" ? model.variableOf(operand) : undefined;
  if (!flag) return false;
  const stores = descendants(loop, "assignment").filter(({ left }) => model.variableOf(left) === flag);
  const stops = ({ operator, right }: Assignment): boolean => {
    const value = constantOf(model, right);
    return operator === "=" && value !== undefined && (value !== 0) === holdsForZero;
  };
  const isBeside = ({ parent }: Assignment): boolean =>
    parent?.parent?.kind === "block" &&
    contains(parent.parent, call) &&
    !descendants(parent.parent, "continue").some(({ start }) => start < parent.start);
  return stores.every(stops) && stores.some(isBeside);
}

function stepsStateMachine(call: Call, condition: Condition): boolean {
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
