import type { Expression, Node, Statement, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf } from "../../syntax/walk";
import { isAssignedOrModified, usesOf } from "../access";
import { constantOf } from "../constants";
import { asZeroTest, isNullConstant } from "../expressions";
import { reach, stepOf } from "../flow";
import { inputsOf } from "../inputs";
import type { Model } from "../model";
import { partsOfPremise, premisesOf } from "../premises";
import { readsLocal, showsOutcome } from "./causes";

/** Whether each of some expressions over an object's members holds, by its spelling, so that methods can compare them. */
export type ObjectState = ReadonlyMap<string, Fact>;

interface Fact {
  holds: boolean;
  /** The variables that decide it, also through getters. */
  inputs: ReadonlySet<Variable>;
}

/** What a method has tested, or has just set, on its way to a node. */
export function stateAt(model: Model, node: Node): ObjectState {
  const state = new Map<string, Fact>();
  const factOf = (subject: Expression, holds: boolean): Fact => ({
    holds,
    inputs: inputsOf(model, subject)?.variables ?? new Set(),
  });
  for (const { condition, holds } of premisesOf(node).flatMap(partsOfPremise)) {
    const { operand, holdsForZero } = asZeroTest(model, condition);
    if (operand.kind === "variable" || !isSteadyUntil(model, operand, node)) continue;
    const isInequality = operand.kind === "binary" && operand.operator === "!=";
    const spelling = isInequality ? `${spell(operand.left)} == ${spell(operand.right)}` : spell(operand);
    if (!state.has(spelling)) state.set(spelling, factOf(operand, (holds !== holdsForZero) !== isInequality));
  }
  for (const { left, right } of assignmentsBefore(node)) {
    const value = isNullConstant(right) ? 0 : constantOf(model, right);
    if (value === undefined) state.delete(spell(left));
    else if (!readsLocal(model, left)) state.set(spell(left), factOf(left, value !== 0));
  }
  return state;
}

export function contradicts(first: ObjectState, second: ObjectState): boolean {
  return [...first].some(([spelling, { holds }]) => second.get(spelling)?.holds === !holds);
}

/** Whether a caller has looked, in other words, at what its callee's guard tests: `if (isOpen())` for `if (!m_file)`. */
export function anticipates(state: ObjectState, needs: ObjectState): boolean {
  const seen = new Set([...state.values()].flatMap(({ inputs }) => [...inputs]));
  return [...needs].some(
    ([spelling, { holds, inputs }]) =>
      state.get(spelling)?.holds !== holds && [...inputs].some((variable) => seen.has(variable)),
  );
}

function assignmentsBefore({ parent: statement }: Node): { left: Expression; right: Expression }[] {
  const siblings = statement?.kind === "expressionStatement" ? (enclosing(statement, "block")?.statements ?? []) : [];
  return siblings.slice(0, Math.max(0, siblings.indexOf(statement as Statement))).flatMap((earlier) => {
    const expression = earlier.kind === "expressionStatement" ? earlier.expression : undefined;
    return expression?.kind === "assignment" && expression.operator === "=" ? expression : [];
  });
}

/** Whether an expression reads only members, and the function does nothing before the node that shows them change. */
function isSteadyUntil(model: Model, expression: Expression, node: Node): boolean {
  if (readsLocal(model, expression) || showsOutcome(model, expression)) return false;
  const body = enclosing(node, "body")!;
  return descendants(expression, "name")
    .flatMap((name) => model.variableOf(name) ?? [])
    .flatMap((variable) => usesOf(model, variable, body))
    .filter((use) => use.start < node.start && isAssignedOrModified(model, use))
    .every((write) => !mayPrecede(model, write, node));
}

function mayPrecede(model: Model, earlier: Node, later: Node): boolean {
  const [from, to] = [stepOf(model, earlier), stepOf(model, later)];
  return !from || !to || from === to || reach(from, "next").has(to);
}

function spell(expression: Expression): string {
  return fileOf(expression)
    .tokensIn(expression)
    .map(({ text }) => text)
    .join(" ")
    .replaceAll("this -> ", "");
}
