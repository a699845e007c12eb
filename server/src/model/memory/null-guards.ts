import type { Expression, If, Node, Statement } from "../../syntax/tree";
import { descendants, enclosing, someDescendant } from "../../syntax/walk";
import { contains } from "../../text/span";
import { asZeroTest, isNullConstant, isSameExpression, withoutCasts } from "../expressions";
import type { Model } from "../model";

/** Whether only tests of the pointer for null stand around its use, apart from those around `source` too. */
export function isUnconditional(model: Model, pointer: Expression, source?: Node): boolean {
  const choices = ["if", "switch", "conditional", "function"] as const;
  for (let choice = enclosing(pointer, ...choices); choice; choice = enclosing(choice, ...choices)) {
    if (choice.kind === "function" || (source && someDescendant(choice, (node) => node === source))) break;
    if (choice.kind === "switch" || !testsForNull(model, choice.condition, pointer)) return false;
  }
  const body = enclosing(pointer, "body");
  if (!body || (source && enclosing(source, "body") === body)) return true;
  // `if (!m_owns) return;` guards all that follows.
  const isGuard = (each: If): boolean =>
    each.end <= pointer.start &&
    !testsForNull(model, each.condition, pointer) &&
    someDescendant(each, ({ kind }) => kind === "return");
  return !descendants(body, "if").some(isGuard);
}

/** `if (p == NULL) { free(p); }` releases nothing, and nor does a release whose block last set the pointer to null. */
export function isKnownNull(model: Model, pointer: Expression): boolean {
  const statement = enclosing(pointer, "expressionStatement");
  const block = statement?.parent;
  const names = (node: Node): boolean =>
    node.kind === pointer.kind && isSameExpression(model, node as Expression, pointer);
  const earlier = block?.kind === "block" ? block.statements.slice(0, block.statements.indexOf(statement!)) : [];
  const last = earlier.findLast((each) => each.kind === "case" || each.kind === "label" || someDescendant(each, names));
  if (leavesNull(model, last, pointer)) return true;
  const choice = block?.kind === "block" ? block.parent : block;
  if (choice?.kind !== "if" || !contains(choice.whenTrue, pointer)) return false;
  const isNamed = (node: Node): boolean => node.end <= pointer.start && names(node);
  const { holdsForZero } = asZeroTest(model, choice.condition);
  return holdsForZero && testsForNull(model, choice.condition, pointer) && !someDescendant(choice.whenTrue, isNamed);
}

/** `p = NULL;`, also as the last statement under `if (p)`. */
function leavesNull(model: Model, statement: Statement | undefined, pointer: Expression): boolean {
  if (statement?.kind === "block") return leavesNull(model, statement.statements.at(-1), pointer);
  if (statement?.kind === "if") {
    const { condition, whenTrue, whenFalse } = statement;
    const isWhenSet = testsForNull(model, condition, pointer) && !asZeroTest(model, condition).holdsForZero;
    return isWhenSet && !whenFalse && leavesNull(model, whenTrue, pointer);
  }
  const write = statement?.kind === "expressionStatement" ? statement.expression : undefined;
  if (write?.kind !== "assignment" || write.operator !== "=") return false;
  return isNullConstant(write.right) && isSameExpression(model, write.left, pointer);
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
