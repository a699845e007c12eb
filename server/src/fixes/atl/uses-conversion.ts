import { dependantsOf, usesConversionFor } from "../../model/atl/uses-conversion";
import type { Model } from "../../model/model";
import type { Call, ExpressionStatement } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains } from "../../text/span";
import { removeStatement } from "../layout";

/** Removes the `USES_CONVERSION` that nothing but this use of a macro needs, if there is one. */
export function removeUsesConversionWith(model: Model, call: Call): Edit[] {
  const statement = usesConversionFor(call);
  if (!statement || !dependantsOf(model, statement).every((each) => contains(call.callee, each))) return [];
  return removeUsesConversion(statement);
}

/** Takes the blank line after it too, where that would be left at the top of a block or beside another. */
export function removeUsesConversion(statement: ExpressionStatement): Edit[] {
  const file = fileOf(statement);
  if (file.commentsIn(statement).length > 0) return [];
  const { lines } = file;
  const edit = removeStatement(statement);
  const line = lines.lineAt(statement.start);
  if (edit.start !== lines.startOf(line) || edit.end !== lines.startOf(line + 1) || line === 0) return [edit];
  const above = lines.textOf(line - 1).trim();
  const leavesGap = lines.textOf(line + 1).trim() === "" && (above === "" || above.endsWith("{"));
  return [leavesGap ? { ...edit, end: lines.startOf(line + 2) } : edit];
}
