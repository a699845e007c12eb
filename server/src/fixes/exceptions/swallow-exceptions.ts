import type { Body, Node, Statement } from "../../syntax/tree";
import { fileOf, someDescendant } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { holdsDirective, insertAfter, insertAt, insertBefore } from "../edits";
import {
  braced,
  chained,
  endWithComment,
  indentationOf,
  indentLines,
  isUnbracedBody,
  startsLine,
  statementAround,
} from "../layout";

/** Puts a call in a `try` of its own, so that the rest of the body still runs, or else the whole body. */
export function swallowExceptions(body: Body, source: Node): Edit[] | undefined {
  const file = fileOf(body);
  const own = source.kind === "call" ? plainStatementAround(source) : undefined;
  const statements = own ? [own] : body.block.statements;
  const first = statements[0];
  const last = statements.at(-1);
  if (!first || !last || (first.kind === "try" && first.isFunctionTry)) return undefined;
  // Visual C++ allows one kind of exception handling in a function.
  if (someDescendant(body, (node) => node.kind === "structuredTry" || node.kind === "opaque")) return undefined;
  if (holdsDirective(file, own ?? body)) return undefined;
  if (!startsLine(first)) return [insertBefore(first, "try { "), insertAfter(last, " } catch (...) {}")];

  const opening = braced(file, "try", []).slice(0, -1);
  const closing = chained(file, ["}"], braced(file, "catch (...)", ["// No exception may leave a destructor."]));
  const indentation = indentationOf(first);
  return [
    insertAt(file, first.start - indentation.length, opening.map((line) => `${indentation}${line}\n`).join("")),
    ...indentLines(file, { start: first.start, end: last.end }),
    insertAt(file, endWithComment(last), closing.map((line) => `\n${indentation}${line}`).join("")),
  ];
}

/** The statement of a call, with the `if` or the loop that governs it without braces. A declaration cannot be moved. */
function plainStatementAround(call: Node): Statement | undefined {
  let statement = statementAround(call);
  if (statement?.kind !== "expressionStatement") return undefined;
  while (statement && isUnbracedBody(statement)) statement = statementAround(statement.parent!);
  return statement;
}
