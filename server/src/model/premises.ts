import type { Condition, Node, Statement } from "../syntax/tree";

/** A condition whose outcome decides that a node is reached. */
export interface Premise {
  condition: Condition;
  holds: boolean;
  /** The node stands inside the branch. Otherwise the other outcome left by an earlier `return` or its kin. */
  isAround: boolean;
}

/** The conditions on the way to a node in its function or lambda, nearest first. What they read may have changed since. */
export function premisesOf(node: Node): Premise[] {
  const premises: Premise[] = [];
  const around = (condition: Condition, holds: boolean): void => {
    premises.push({ condition, holds, isAround: true });
  };
  for (let inner = node; inner.parent && inner.kind !== "body"; inner = inner.parent) {
    const { parent } = inner;
    if (parent.kind === "if" || parent.kind === "conditional") {
      if (inner === parent.whenTrue || inner === parent.whenFalse) around(parent.condition, inner === parent.whenTrue);
    } else if (parent.kind === "while" || parent.kind === "for") {
      if (inner === parent.body && parent.condition) around(parent.condition, true);
    } else if (parent.kind === "binary" && (parent.operator === "&&" || parent.operator === "||")) {
      if (inner === parent.right) around(parent.left, parent.operator === "&&");
    } else if (parent.kind === "block") {
      for (const earlier of parent.statements.slice(0, parent.statements.indexOf(inner as Statement)).reverse()) {
        if (earlier.kind === "case" || earlier.kind === "label") break;
        if (earlier.kind === "if" && !earlier.whenFalse && endsInJump(earlier.whenTrue))
          premises.push({ condition: earlier.condition, holds: false, isAround: false });
      }
    }
  }
  return premises;
}

/** What a premise says of its parts: `a` and `b` where `a && b` holds, and neither where `a || b` does not. */
export function partsOfPremise(premise: Premise): Premise[] {
  const { condition, holds } = premise;
  if (condition.kind === "unary" && condition.operator === "!")
    return partsOfPremise({ ...premise, condition: condition.operand, holds: !holds });
  if (condition.kind !== "binary" || condition.operator !== (holds ? "&&" : "||")) return [premise];
  return [condition.left, condition.right].flatMap((part) => partsOfPremise({ ...premise, condition: part }));
}

export function endsInJump(statement: Statement | undefined): boolean {
  if (statement?.kind === "block") return endsInJump(statement.statements.at(-1));
  if (statement?.kind === "expressionStatement") return statement.expression.kind === "throw";
  return ["return", "break", "continue", "goto"].includes(statement?.kind ?? "");
}
