import type { Expression, Name } from "../../syntax/tree";

/** Whether an expression is `this` or `*this`. */
export function isOwnObject(expression: Expression): boolean {
  const isDereference = expression.kind === "unary" && expression.operator === "*";
  return (isDereference ? expression.operand : expression).kind === "this";
}

/** `x` in `x`, `this->x` and `(*this).x`: the forms that may name a member of the object at hand. */
export function ownMemberNameOf(expression: Expression): Name | undefined {
  if (expression.kind === "member") return isOwnObject(expression.object) ? expression.name : undefined;
  return expression.kind === "name" ? expression : undefined;
}
