import { bufferMethods, dataMethods } from "../../knowledge/text-apis";
import type { Expression } from "../../syntax/tree";
import { methodCallOf } from "../calls";
import { constantOf } from "../constants";
import { withoutCasts } from "../expressions";
import type { Model } from "../model";

/** `x` for `x.data()`, `x.c_str()`, `x.GetBuffer(n)`, `&x[0]` and `&*x.begin()`, cast or not; else the pointer itself. */
export function holderOf(model: Model, pointer: Expression): Expression {
  const inner = withoutCasts(pointer);
  const method = methodCallOf(inner);
  if (method && (dataMethods.has(method.name) || bufferMethods.has(method.name))) return method.object;
  if (inner.kind !== "unary" || inner.operator !== "&") return inner;
  const { operand } = inner;
  if (operand.kind === "subscript") return constantOf(model, operand.index) === 0 ? operand.object : inner;
  const first = methodCallOf(operand.kind === "unary" && operand.operator === "*" ? operand.operand : operand);
  return first && ["begin", "front"].includes(first.name) ? first.object : inner;
}
