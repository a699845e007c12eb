import type { Expression, ExpressionStatement } from "../../syntax/tree";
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
