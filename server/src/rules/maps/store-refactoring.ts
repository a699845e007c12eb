import { insertOrUpdateFixes } from "../../fixes/maps/insert-or-update";
import { statementAround } from "../../fixes/layout";
import { insertingMethods, mapOperationOf } from "../../model/maps/operations";
import type { Refactoring } from "../rule";

/** With the cursor anywhere in `m[k] = v;` or `m.insert(…);`, the other ways to insert or update. */
export const storeRefactoring: Refactoring = (node, model) => {
  const statement = statementAround(node);
  if (statement?.kind !== "expressionStatement") return [];
  const { expression } = statement;
  const operation = mapOperationOf(model, expression.kind === "assignment" ? expression.left : expression);
  return operation && insertingMethods.has(operation.method) ? insertOrUpdateFixes(model, operation) : [];
};
