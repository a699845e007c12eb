import type { Condition, Expression, Member, Name, Node } from "../syntax/tree";
import { descendants, fileOf, someDescendant } from "../syntax/walk";
import { constantOf } from "./constants";
import type { Model } from "./model";
import { spellingOf } from "./symbols";

export function withoutCasts(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "cast") inner = inner.operand;
  return inner;
}

/** The outermost of the casts around an expression, or the expression itself. */
export function withCasts(expression: Expression): Expression {
  let outer = expression;
  while (outer.parent?.kind === "cast") outer = outer.parent;
  return outer;
}

/** `a.x` or `a->x` for the name `x` in it. Any other name stands for itself. */
export function withObject(name: Name): Name | Member {
  return name.parent?.kind === "member" && name.parent.name === name ? name.parent : name;
}

/** `nullptr`, `NULL` or `0`, cast or not. */
export function isNullConstant(expression: Expression): boolean {
  const value = withoutCasts(expression);
  return value.kind === "null" || (value.kind === "number" && value.isInteger && value.value === 0);
}

/** Whether two expressions are written alike and name the same things. Their values may differ if they have effects. */
export function isSameExpression(model: Model, first: Expression, second: Expression): boolean {
  const one = withoutThis(first);
  const other = withoutThis(second);
  if (one.kind === "name" && other.kind === "name") {
    const [declaration] = model.declarationsOf(one);
    return (
      declaration === model.declarationsOf(other)[0] &&
      (declaration !== undefined || spellingOf(one) === spellingOf(other))
    );
  }
  if (one.kind === "member" && other.kind === "member") {
    return (
      one.isArrow === other.isArrow &&
      one.name.text === other.name.text &&
      isSameExpression(model, one.object, other.object)
    );
  }
  if (one.kind === "number" && other.kind === "number") return one.value === other.value;
  if (one.kind !== other.kind) return false;
  const tokens = fileOf(one).tokensIn(one);
  const others = fileOf(other).tokensIn(other);
  if (tokens.length !== others.length || tokens.some((token, index) => token.text !== others[index]!.text))
    return false;
  const names = descendants(other, "name");
  return descendants(one, "name").every(
    (name, index) => names[index] && model.variableOf(name) === model.variableOf(names[index]),
  );
}

/** Whether evaluating it may do more than read: it calls, assigns, allocates or throws. */
export function mayHaveEffects(node: Node): boolean {
  return someDescendant(node, (each) =>
    each.kind === "unary" ? each.operator === "++" || each.operator === "--" : effectful.has(each.kind),
  );
}

const effectful = new Set<string>(["call", "assignment", "new", "delete", "throw", "otherExpression"]);

export interface ZeroTest {
  /** For `if (T* p = f())`, the variable. For `(p = f()) == 0`, the assignment. */
  operand: Condition;
  /** The condition holds when the operand is null or zero. */
  holdsForZero: boolean;
}

/** Reads `x`, `!x`, `x == 0`, `NULL != x` and the like as a test of `x`. */
export function asZeroTest(model: Model, condition: Condition): ZeroTest {
  const flipped = (operand: Expression, flips: boolean): ZeroTest => {
    const inner = asZeroTest(model, operand);
    return { operand: inner.operand, holdsForZero: inner.holdsForZero !== flips };
  };
  if (condition.kind === "unary" && condition.operator === "!") return flipped(condition.operand, true);
  if (condition.kind === "binary" && (condition.operator === "==" || condition.operator === "!=")) {
    const { left, right } = condition;
    const operand = constantOf(model, right) === 0 ? left : constantOf(model, left) === 0 ? right : undefined;
    if (operand) return flipped(operand, condition.operator === "==");
  }
  return { operand: condition, holdsForZero: false };
}

/** `x` for `this->x`. */
function withoutThis(expression: Expression): Expression {
  return expression.kind === "member" && expression.object.kind === "this" ? expression.name : expression;
}
