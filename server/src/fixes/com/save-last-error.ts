import { calleeNameOf } from "../../model/calls";
import { onlyTidies, overwriteBefore, type Overwrite } from "../../model/com/last-error";
import { provenBefore, stepOf } from "../../model/flow";
import type { Model } from "../../model/model";
import type { Call, Node, Statement } from "../../syntax/tree";
import { descendants, enclosing, fileOf, someDescendant, textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { holdsMoreThanCode, replace } from "../edits";
import { safeFix, type Fix } from "../fix";
import { mayBeJumpedOver, statementAround, surround } from "../layout";
import { freshName } from "../names";

/** Reads the error into a local before the clean-up, and uses that in each read that the clean-up spoils. */
export function saveLastError(model: Model, read: Call, overwrite: Overwrite): Fix | undefined {
  const statement = firstCleanUpStatement(model, read, overwrite);
  const block = statement?.parent;
  if (!statement || block?.kind !== "block" || mayBeJumpedOver(statement)) return undefined;
  const before = block.statements[block.statements.indexOf(statement) - 1];
  const file = fileOf(read);
  if (file.branchesAt(statement.start).at(-1)?.start !== file.branchesAt(read.start).at(-1)?.start) return undefined;
  const reader = calleeNameOf(read)!.text;
  const reads = descendants(block, "call").filter((each) => {
    const other = calleeNameOf(each)?.text === reader ? overwriteBefore(model, each) : undefined;
    return other !== undefined && firstCleanUpStatement(model, each, other) === statement;
  });
  if (reads.some((each) => holdsMoreThanCode(file, each))) return undefined;
  const name = freshName(model, read, reader === "AtlHresultFromLastError" ? "failure" : "error");
  const type = { WSAGetLastError: "int", AtlHresultFromLastError: "HRESULT" }[reader] ?? "DWORD";
  const saving = `${name} = ${textOf(reads[0]!)};`;
  // Older C wants declarations first in their block.
  const isLate = model.file.kind === "c" && before !== undefined && before.kind !== "declarationStatement";
  const top = block.statements[0]!;
  if (isLate && file.branchesAt(top.start).length !== file.branchesAt(block.start).length) return undefined;
  return safeFix(
    `Save ${reader}() before the clean-up`,
    isLate ? surround(top, { before: [`${type} ${name};`] }) : [],
    surround(statement, { before: [isLate ? saving : `const ${type} ${saving}`] }),
    reads.map((each) => replace(each, name)),
  );
}

/** The statement, in a block around the read, from which on every path to the read only tidies up. */
function firstCleanUpStatement(model: Model, read: Call, { cleanUp, failed }: Overwrite): Statement | undefined {
  let statement: Node | undefined = statementAround(cleanUp);
  while (statement?.parent && !(statement.parent.kind === "block" && contains(statement.parent, read))) {
    statement = statement.parent;
  }
  const block = statement?.parent;
  if (!statement || block?.kind !== "block" || statement.end > read.start || contains(statement, failed)) return;
  // The nearest path may have skipped a guarded clean-up that comes earlier.
  const tidies = (node: Node): boolean =>
    node.kind === "if" &&
    !node.whenFalse &&
    !contains(node, failed) &&
    node.start > failed.end &&
    !someDescendant(
      node,
      (each) => each.kind === "return" || (each.kind === "call" && !onlyTidies(model, stepOf(model, each)!)),
    );
  let index = block.statements.indexOf(statement as Statement);
  while (index > 0 && tidies(block.statements[index - 1]!)) index--;
  const first = block.statements[index]!;
  const start = stepOf(model, read);
  const proof =
    start &&
    enclosing(first, "body") === enclosing(read, "body") &&
    provenBefore(start, (step) => {
      if (!step.node) return undefined;
      if (step.node.end <= first.start) return "yes";
      return step.node.start > read.start || !onlyTidies(model, step) ? "no" : undefined;
    });
  return proof ? first : undefined;
}
