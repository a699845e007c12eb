import type { FileNode, Statement } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import { applyEdits, type Edit } from "../text/edit";
import type { Span } from "../text/span";
import { holdsDirective, insertBefore, replaceSpan } from "./edits";
import { indentationOf, isUnbracedBody, layoutOf, mayBeJumpedOver, startsLine } from "./layout";

/**
 * Puts lines in the place of a run of sibling statements, each on a line of its own, with braces where they need
 * them. The lines are indented relative to the first. Undefined if a directive or a multi-line literal is in the way.
 */
export function reflow(
  first: Statement,
  last: Statement,
  lines: readonly string[],
  inOwnBlock = false,
): Edit | undefined {
  const file = fileOf(first);
  const span = { start: first.start, end: last.end };
  const spansLines = ({ start, end }: Span): boolean => file.lines.lineAt(start) !== file.lines.lineAt(end - 1);
  if (holdsDirective(file, span) || file.tokensIn(span).some(spansLines)) return undefined;
  const { indent, bracesOnOwnLine } = layoutOf(file);
  const parent = first.parent!;
  const outer = indentationOf(isUnbracedBody(first) ? parent : first);
  const block = `{\n${indented(lines, outer + indent)}\n${outer}}`;

  const asBody = (old: Span, owner: Span): Edit => {
    const headEnd = file.tokensIn({ start: owner.start, end: old.start }).at(-1)?.end;
    if (headEnd === undefined || !isBlank(file, { start: headEnd, end: old.start }))
      return replaceSpan(file, old, block);
    return replaceSpan(file, { start: headEnd, end: old.end }, (bracesOnOwnLine ? `\n${outer}` : " ") + block);
  };

  if (isUnbracedBody(first)) return asBody(span, parent);
  const fillsBlock =
    isBlank(file, { start: parent.start + 1, end: span.start }) &&
    isBlank(file, { start: span.end, end: parent.end - 1 });
  if (!startsLine(first) && fillsBlock && file.text[parent.start] === "{")
    return asBody(parent, { start: file.lines.startOf(file.lines.lineAt(parent.start)), end: parent.start });
  if (inOwnBlock) return replaceSpan(file, span, block);
  return replaceSpan(file, span, indented(lines, startsLine(first) ? outer : outer + indent).trimStart());
}

/** Adds declarations in front of a statement, with braces around all that uses them where they cannot stand bare. */
export function withDeclarations(
  statement: Statement,
  declarations: readonly string[],
  edits: Edit[],
): Edit[] | undefined {
  if (declarations.length === 0) return edits;
  const needsBlock = mayBeJumpedOver(statement);
  if (!needsBlock && !isUnbracedBody(statement) && startsLine(statement)) {
    const text = declarations.map((line) => `${line}\n${indentationOf(statement)}`).join("");
    return [insertBefore(statement, text), ...edits];
  }
  const siblings = statement.parent?.kind === "block" ? statement.parent.statements : [statement];
  const lastEdit = Math.max(...edits.map((edit) => edit.start));
  const run = siblings.filter((each) => each.start >= statement.start && each.start <= lastEdit);
  const mustStayOutside = ({ kind }: Statement): boolean =>
    ["declarationStatement", "case", "label", "macroUse", "opaque"].includes(kind);
  if (needsBlock && run.some(mustStayOutside)) return undefined;
  const last = run.at(-1)!;
  const edit = reflow(statement, last, [...declarations, ...linesAfter(statement, last, edits)], needsBlock);
  return edit && [edit];
}

/** The text of a run of statements after some edits inside it, as lines indented relative to the first. */
function linesAfter(first: Statement, last: Statement, edits: readonly Edit[]): string[] {
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - first.start, end: edit.end - first.start }));
  return linesOf(applyEdits(fileOf(first).text.slice(first.start, last.end), shifted), indentationOf(first));
}

/** Splits text that started somewhere on a line with this indentation. */
export function linesOf(text: string, indentation: string): string[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 && line.startsWith(indentation) ? line.slice(indentation.length) : line));
}

/** Replaces a span, and puts the comments that stood in it after the new text, unless that has them already. */
export function replaceKeepingComments(statement: Statement, span: Span, text: string): Edit {
  const file = fileOf(statement);
  const continuation = `\n${indentationOf(statement)}${layoutOf(file).indent}`;
  const comments = lostComments(file, span, text).map((it) => ` ${it}${it.startsWith("//") ? continuation : ""}`);
  return replaceSpan(file, span, text + comments.join(""));
}

/** The comments in a span that its new text lacks. */
export function lostComments(file: FileNode, span: Span, text: string): string[] {
  const unindented = (code: string): string =>
    linesOf(code, "")
      .map((line) => line.trim())
      .join("\n");
  return file
    .commentsIn(span)
    .map(({ start, end }) => file.text.slice(start, end).trimEnd())
    .filter((comment) => !unindented(text).includes(unindented(comment)));
}

function indented(lines: readonly string[], indentation: string): string {
  return lines.map((line) => (line === "" ? line : indentation + line)).join("\n");
}

function isBlank(file: FileNode, { start, end }: Span): boolean {
  return file.text.slice(start, end).trim() === "";
}
