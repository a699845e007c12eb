import type { Expression, Node } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { asZeroTest, isSameExpression, withoutCasts } from "../expressions";
import type { Model } from "../model";

/** Whether only tests of the pointer for null stand around its use, apart from those around `source` too. */
export function isUnconditional(model: Model, pointer: Expression, source?: Node): boolean {
  const choices = ["if", "switch", "conditional", "function"] as const;
  for (let choice = enclosing(pointer, ...choices); choice; choice = enclosing(choice, ...choices)) {
    if (choice.kind === "function" || (source && someDescendant(choice, (node) => node === source))) break;
    if (choice.kind === "switch" || !testsForNull(model, choice.condition, pointer)) return false;
  }
  return true;
}

export function testsForNull(model: Model, condition: Node, pointer: Expression): boolean {
  if (condition.kind === "variable") return false;
  const { operand } = asZeroTest(model, condition as Expression);
  return operand.kind !== "variable" && isSameExpression(model, operand, withoutCasts(pointer));
}

/** Whether the function around a use of a pointer takes no decision at all, other than on that pointer being null. */
export function isOnlyDecidedByNull(model: Model, pointer: Expression): boolean {
  return !someDescendant(enclosing(pointer, "body") ?? pointer, (node) =>
    node.kind === "if" || node.kind === "conditional"
      ? !testsForNull(model, node.condition, pointer)
      : ["switch", "opaque", "macroUse"].includes(node.kind),
  );
}
