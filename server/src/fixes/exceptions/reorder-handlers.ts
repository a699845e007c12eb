import type { Handler } from "../../syntax/tree";
import { fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { holdsDirective, insertAt, replace, replaceSpan } from "../edits";
import { endWithComment, startsLine } from "../layout";

/** Moves the last of a run of handlers to its front. Where each has lines of its own, its comments go with it. */
export function moveLastToFront(handlers: readonly Handler[]): Edit[] | undefined {
  const first = handlers[0]!;
  const last = handlers.at(-1)!;
  const file = fileOf(first);
  if (handlers.some((each) => each.isFromMacro) || holdsDirective(file, { start: first.start, end: last.end }))
    return undefined;
  const endsLine = (end: number): boolean =>
    file.text.slice(end, file.lines.endOf(file.lines.lineAt(end))).trim() === "";
  if (!handlers.every((each) => startsLine(each) && endsLine(endWithComment(each)))) {
    return handlers.map((each, index) => replace(each, textOf(handlers.at(index - 1)!)));
  }
  const statement = first.parent?.kind === "try" ? first.parent : undefined;
  const beforeFirst = statement?.handlers[statement.handlers.indexOf(first) - 1] ?? statement!.body;
  const moved = { start: endWithComment(handlers.at(-2)!), end: endWithComment(last) };
  return [
    insertAt(file, endWithComment(beforeFirst), file.text.slice(moved.start, moved.end)),
    replaceSpan(file, moved, ""),
  ];
}
