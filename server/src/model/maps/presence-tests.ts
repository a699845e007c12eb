import type { Binary, Expression, Name, Node, Variable } from "../../syntax/tree";
import { libraryCalleeOf } from "../calls";
import { comparisons, constantOf } from "../constants";
import { isSameExpression } from "../expressions";
import { writesReaching } from "../flow";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isScalar } from "../types";
import { mapOperationOf, type MapOperation } from "./operations";
import { spellSameMap } from "./same-key";

/** A condition that tells whether a map holds a key. */
export interface PresenceTest {
  /** The `find`, `count` or `contains`, which may stand in an earlier statement. */
  lookup: MapOperation;
  holdsIfPresent: boolean;
}

/** Reads `m.count(k) > 0`, `!m.contains(k)`, `it == m.end()`, `isKnown` and the like. */
export function presenceTestOf(model: Model, node: Node | undefined): PresenceTest | undefined {
  return node && ["call", "unary", "binary", "name"].includes(node.kind)
    ? readTest(model, node as Expression)
    : undefined;
}

/** The `find` whose result an expression is: the call, an assignment of it, or a variable that can hold nothing else. */
export function findHeldBy(model: Model, expression: Expression): MapOperation | undefined {
  const source = expression.kind === "assignment" ? expression.right : storedValueOf(model, expression);
  const operation = mapOperationOf(model, source);
  return operation?.method === "find" ? operation : undefined;
}

/** The largest expression around a lookup that says no more than whether the key is there. */
export function wholeTestAround(model: Model, lookup: MapOperation): Expression {
  let test: Expression = lookup.node;
  while (presenceTestOf(model, test.parent)?.lookup === lookup) test = test.parent as Expression;
  return test;
}

/** The variable that `it = m.find(k)` sets. */
export function variableGiven(model: Model, { node, method }: MapOperation): Variable | undefined {
  if (method !== "find") return undefined;
  if (node.parent?.kind === "assignment") return model.variableOf(node.parent.left);
  return node.parent?.parent?.kind === "variable" ? node.parent.parent : undefined;
}

const readTest = perModel(undefined, (model, condition: Expression): PresenceTest | undefined => {
  switch (condition.kind) {
    case "call": {
      const lookup = mapOperationOf(model, condition);
      return lookup?.method === "count" || lookup?.method === "contains" ? { lookup, holdsIfPresent: true } : undefined;
    }
    case "unary": {
      const inner = condition.operator === "!" ? presenceTestOf(model, condition.operand) : undefined;
      return inner && { ...inner, holdsIfPresent: !inner.holdsIfPresent };
    }
    case "binary":
      if (!comparisons[condition.operator]) return undefined;
      return comparisonWithEnd(model, condition) ?? comparisonWithConstant(model, condition);
    default: {
      const stored = isScalar(model.typeOf(condition)) ? storedValueOf(model, condition) : condition;
      return stored === condition ? undefined : presenceTestOf(model, stored);
    }
  }
});

function comparisonWithEnd(model: Model, { operator, left, right }: Binary): PresenceTest | undefined {
  if (operator !== "==" && operator !== "!=") return undefined;
  const test = (found: Expression, end: Expression): PresenceTest | undefined => {
    const lookup = end.kind === "call" ? findHeldBy(model, found) : undefined;
    return lookup && isEndOf(model, end, lookup) ? { lookup, holdsIfPresent: operator === "!=" } : undefined;
  };
  return test(left, right) ?? test(right, left);
}

function isEndOf(model: Model, expression: Expression, lookup: MapOperation): boolean {
  const operation = mapOperationOf(model, expression);
  if (operation) return ["end", "cend"].includes(operation.method) && spellSameMap(model, operation, lookup);
  if (expression.kind !== "call" || expression.arguments.length !== 1 || lookup.isIndirect) return false;
  const isEnd = ["end", "cend"].includes(libraryCalleeOf(model, expression) ?? "");
  return isEnd && isSameExpression(model, expression.arguments[0]!, lookup.object);
}

/** With unique keys a count is 0 or 1, like a `bool`. */
function comparisonWithConstant(model: Model, { operator, left, right }: Binary): PresenceTest | undefined {
  const [first, second] = [constantOf(model, left), constantOf(model, right)];
  if ((first === undefined) === (second === undefined) || (first ?? second)! < 0) return undefined;
  const inner = presenceTestOf(model, first === undefined ? left : right);
  const holdsFor = (value: number): boolean => comparisons[operator]!(first ?? value, second ?? value);
  if (!inner || holdsFor(0) === holdsFor(1)) return undefined;
  return { ...inner, holdsIfPresent: holdsFor(Number(inner.holdsIfPresent)) };
}

function storedValueOf(model: Model, expression: Expression): Expression {
  const variable = expression.kind === "name" ? model.variableOf(expression) : undefined;
  const writes = variable && writesReaching(model, variable, expression as Name);
  return (writes?.length === 1 && writes[0]!.value) || expression;
}
