import type { Expression, ExpressionStatement } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import { inputsOf } from "../inputs";
import type { Model } from "../model";
import type { MapOperation } from "./operations";

/** A statement that stores a value under a key: `m[k] = v;`, `m.insert(…);` and their kin. */
export interface Store {
  statement: ExpressionStatement;
  operation: MapOperation;
  /** Undefined where the value is part of a ready-made pair. */
  value: Expression | undefined;
}

export function asStore(operation: MapOperation): Store | undefined {
  const { node, method, map, key, value, entry } = operation;
  const { parent } = node;
  const assignment =
    parent?.kind === "assignment" && parent.operator === "=" && parent.left === node ? parent : undefined;
  const statement = (method === "[]" ? assignment : node)?.parent;
  if (statement?.kind !== "expressionStatement" || !map.hasUniqueKeys) return undefined;
  if (statement.parent && "setup" in statement.parent && statement.parent.setup === statement) return undefined;
  const stored = method === "[]" ? assignment!.right : value;
  return (key && stored) || entry ? { statement, operation, value: stored } : undefined;
}

/** Whether an insertion gives the same constant value as an earlier one, as a table's row that is there twice does. */
export function repeatsRow(model: Model, earlier: MapOperation | undefined, later: MapOperation): boolean {
  const [first, second] = [earlier?.value ?? earlier?.entry, later.value ?? later.entry];
  if (!first || !second || textOf(first) !== textOf(second)) return false;
  const inputs = inputsOf(model, second);
  return inputs !== undefined && [...inputs.variables].every((variable) => model.declaredTypeOf(variable).isConst);
}
