import type { Expression, FileNode, Node } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import type { Edit } from "../text/edit";
import { overlaps, type Location, type Span } from "../text/span";

export function locationOf(node: Node): Location {
  return { path: fileOf(node).path, start: node.start, end: node.end };
}

/** The line on which a node starts, from 1, for a message. */
export function lineNumberOf(node: Node): number {
  return fileOf(node).lines.lineAt(node.start) + 1;
}

/** Writes `\n` in the text as the file's own line break. */
export function replaceSpan(file: FileNode, { start, end }: Span, text: string): Edit {
  return { path: file.path, start, end, text: text.replaceAll(/\r\n?|\n/g, lineBreakAt(file, start)) };
}

export function replace(node: Node, text: string): Edit {
  return replaceSpan(fileOf(node), node, text);
}

export function insertAt(file: FileNode, offset: number, text: string): Edit {
  return replaceSpan(file, { start: offset, end: offset }, text);
}

export function insertBefore(node: Node, text: string): Edit {
  return insertAt(fileOf(node), node.start, text);
}

export function insertAfter(node: Node, text: string): Edit {
  return insertAt(fileOf(node), node.end, text);
}

/** Removes a span with its line if nothing else stands there, and else with the blanks after it. */
export function removeSpan(file: FileNode, { start, end }: Span): Edit {
  const { lines, text } = file;
  const lineStart = lines.startOf(lines.lineAt(start));
  const lastLine = lines.lineAt(end);
  const before = text.slice(lineStart, start);
  const after = text.slice(end, lines.endOf(lastLine));
  if (after.trim() !== "") return replaceSpan(file, { start, end: end + after.length - after.trimStart().length }, "");
  if (before.trim() === "") return replaceSpan(file, { start: lineStart, end: lines.startOf(lastLine + 1) }, "");
  return replaceSpan(file, { start: lineStart + before.trimEnd().length, end: end + after.length }, "");
}

/** An expression's span with its parentheses. */
export function outerSpanOf(expression: Expression): Span {
  return expression.parentheses ?? expression;
}

/** An expression's text, in parentheses unless it binds as tightly as the operand of `.` or `[]`. */
export function asOperand(expression: Expression): string {
  const text = fileOf(expression).text.slice(expression.start, expression.end);
  const isTight = expression.kind === "cast" ? expression.style !== "c" : !looseKinds.has(expression.kind);
  return isTight ? text : `(${text})`;
}

const looseKinds = new Set<string>([
  "unary",
  "binary",
  "assignment",
  "conditional",
  "new",
  "delete",
  "sizeof",
  "throw",
  "otherExpression",
]);

/** Whether replacing the span would lose something that the tree does not show: a comment, a directive or a macro. */
export function holdsMoreThanCode(file: FileNode, span: Span): boolean {
  return file.commentsIn(span).length > 0 || file.touchesMacro(span) || holdsDirective(file, span);
}

export function holdsDirective(file: FileNode, span: Span): boolean {
  return file.directives.some((directive) => overlaps(directive, span));
}

/** The line break that ends the line at an offset, or else the one before it. */
function lineBreakAt({ lines, text }: FileNode, offset: number): string {
  const breakOf = (line: number): string => (line < 0 ? "" : text.slice(lines.endOf(line), lines.startOf(line + 1)));
  return breakOf(lines.lineAt(offset)) || breakOf(lines.lineAt(offset) - 1) || "\n";
}
