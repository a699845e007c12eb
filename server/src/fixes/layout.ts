import { perObject } from "../model/memo";
import type { Block, FileNode, Node, Statement } from "../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../syntax/walk";
import type { Edit } from "../text/edit";
import type { Span } from "../text/span";
import { holdsDirective, insertAt, removeSpan, replace } from "./edits";

/** The habits of a file that new code keeps. */
export interface Layout {
  /** One level of indentation. */
  indent: string;
  /** The `{` after `if (…)` stands on a line of its own. */
  bracesOnOwnLine: boolean;
}

export const layoutOf = perObject(({ lines }: FileNode): Layout => {
  const steps = new Map<string, number>();
  const braces = { control: 0, any: 0 };
  let previous = "";
  for (let line = 0; line < Math.min(lines.count, 2000); line++) {
    const text = lines.textOf(line).trimEnd();
    if (text === "") continue;
    const step = previous.endsWith("{") ? blanksOf(text).slice(blanksOf(previous).length) : "";
    if (step) steps.set(step, (steps.get(step) ?? 0) + 1);
    if (text.endsWith("{")) {
      const isAlone = text.trimStart() === "{";
      const head = (isAlone ? previous : text).trimStart();
      braces[["if", "for", "while"].some((word) => head.startsWith(word)) ? "control" : "any"] += isAlone ? 1 : -1;
    }
    previous = text;
  }
  const [commonest] = [...steps].sort((a, b) => b[1] - a[1]);
  return { indent: commonest?.[0] ?? "    ", bracesOnOwnLine: (braces.control || braces.any) > 0 };
});

/** The blanks that start the line on which a node starts. */
export function indentationOf(node: Node): string {
  const { lines } = fileOf(node);
  return blanksOf(lines.textOf(lines.lineAt(node.start)));
}

export function startsLine(node: Node): boolean {
  const { lines, text } = fileOf(node);
  return text.slice(lines.startOf(lines.lineAt(node.start)), node.start).trim() === "";
}

/** The lines of `head { body }` in the file's style, relative to the head's indentation. */
export function braced(file: FileNode, head: string, body: readonly string[]): string[] {
  const { indent, bracesOnOwnLine } = layoutOf(file);
  return [...(bracesOnOwnLine ? [head, "{"] : [`${head} {`]), ...body.map((line) => indent + line), "}"];
}

/** Joins blocks from `braced` that continue one another, such as `if` and `else`. */
export function chained(file: FileNode, first: readonly string[], second: readonly string[]): string[] {
  if (layoutOf(file).bracesOnOwnLine) return [...first, ...second];
  return [...first.slice(0, -1), `} ${second[0]}`, ...second.slice(1)];
}

/** The innermost statement around a node, within its function or lambda. */
export function statementAround(node: Node): Statement | undefined {
  for (let inner: Node | undefined = node; inner && inner.kind !== "body"; inner = inner.parent) {
    if (inner.parent?.kind === "block" || isUnbracedBody(inner)) return inner as Statement;
  }
  return undefined;
}

/** Whether a statement is the body of an `if`, an `else` or a loop, and has no braces. */
export function isUnbracedBody(node: Node): boolean {
  const { parent } = node;
  if (!parent || node.kind === "block") return false;
  return parent.kind === "if"
    ? parent.whenTrue === node || parent.whenFalse === node
    : "body" in parent && parent.body === node && node.kind !== "body";
}

/** Whether a `case` or a `goto` may jump past this statement, so that a declaration here needs a block of its own. */
export function mayBeJumpedOver(statement: Statement): boolean {
  const block = statement.parent;
  return block?.kind === "block" && block.statements.indexOf(statement) < lastJumpedInto(block);
}

/** The index of the last statement of a block that holds a label, or a `case` of a switch around the block. */
const lastJumpedInto = perObject((block: Block): number => {
  const isTarget = (node: Node): boolean =>
    node.kind === "label" || (node.kind === "case" && (enclosing(node, "switch")?.start ?? Infinity) <= block.start);
  return block.statements.findLastIndex((each) => someDescendant(each, isTarget));
});

export interface Surrounding {
  before?: readonly string[];
  after?: readonly string[];
  /** Wrap it all in braces even inside a block: to end a new variable's life, or if `mayBeJumpedOver`. */
  inOwnBlock?: boolean;
}

/** Adds lines before and after a statement, with braces around them all where the statement stands alone. */
export function surround(statement: Statement, { before = [], after = [], inOwnBlock = false }: Surrounding): Edit[] {
  const file = fileOf(statement);
  const needsBraces = inOwnBlock || isUnbracedBody(statement);
  if (!startsLine(statement)) {
    const opening = [...(needsBraces ? ["{"] : []), ...before].map((line) => `${line.trim()} `).join("");
    const closing = [...after, ...(needsBraces ? ["}"] : [])].map((line) => ` ${line.trim()}`).join("");
    return [insertAt(file, statement.start, opening), insertAt(file, statement.end, closing)].filter(
      (edit) => edit.text,
    );
  }
  const own = indentationOf(statement);
  const outer = isUnbracedBody(statement) ? indentationOf(statement.parent!) : own;
  const inner = needsBraces && outer === own ? own + layoutOf(file).indent : own;
  const lineStart = statement.start - own.length;
  const opening = needsBraces ? [openingBrace(statement, outer)] : [];
  const leading = before.map((line) => `${inner}${line}\n`).join("") + inner.slice(own.length);
  const trailing = [...after.map((line) => inner + line), ...(needsBraces ? [`${outer}}`] : [])].map(
    (line) => `\n${line}`,
  );
  const edits = [
    ...opening,
    insertAt(file, lineStart, leading),
    insertAt(file, endWithComment(statement), trailing.join("")),
  ];
  return edits.filter((edit) => edit.text);
}

/** Puts lines in a statement's place, with braces around them where it stood alone and they are several. */
export function replaceStatement(statement: Statement, lines: readonly string[], inOwnBlock = false): Edit[] {
  const last = replace(statement, lines.at(-1)!);
  return lines.length === 1 && !inOwnBlock
    ? [last]
    : [...surround(statement, { before: lines.slice(0, -1), inOwnBlock }), last];
}

/** Adds lines at the end of a block. */
export function appendToBlock(block: Block, lines: readonly string[]): Edit[] {
  const file = fileOf(block);
  const brace = block.end - 1;
  const before = file.text.slice(file.lines.startOf(file.lines.lineAt(brace)), brace);
  if (before.trim() !== "") return [insertAt(file, brace, `${before.endsWith(" ") ? "" : " "}${lines.join(" ")} `)];
  const last = block.statements.findLast(startsLine);
  const indentation = last ? indentationOf(last) : before + layoutOf(file).indent;
  return [insertAt(file, brace - before.length, lines.map((line) => `${indentation}${line}\n`).join(""))];
}

/** Indents the lines of a span by one level, except those that are blank or begin inside a literal. */
export function indentLines(file: FileNode, span: Span): Edit[] {
  const { lines } = file;
  const literals = file.tokensIn(span).filter((token) => token.kind === "string");
  const edits: Edit[] = [];
  for (let line = lines.lineAt(span.start); line <= lines.lineAt(span.end); line++) {
    const start = lines.startOf(line);
    const isInLiteral = literals.some((literal) => literal.start < start && start < literal.end);
    if (!isInLiteral && lines.textOf(line).trim() !== "") edits.push(insertAt(file, start, layoutOf(file).indent));
  }
  return edits;
}

export function removeStatement(statement: Statement): Edit {
  const siblings = statement.parent?.kind === "block" ? statement.parent.statements : [];
  const previous = siblings[siblings.indexOf(statement) - 1];
  const endsLabel = siblings.at(-1) === statement && (previous?.kind === "case" || previous?.kind === "label");
  if (endsLabel || isUnbracedBody(statement)) return replace(statement, endsLabel ? ";" : "{}");
  return removeSpan(fileOf(statement), statement);
}

function openingBrace(statement: Statement, indentation: string): Edit {
  const file = fileOf(statement);
  const head =
    isUnbracedBody(statement) && !layoutOf(file).bracesOnOwnLine
      ? { start: statement.parent!.start, end: statement.start }
      : undefined;
  const headEnd = head && file.tokensIn(head).at(-1)?.end;
  if (headEnd !== undefined && !holdsDirective(file, { start: headEnd, end: statement.start }))
    return insertAt(file, headEnd, " {");
  return insertAt(file, statement.start - indentationOf(statement).length, `${indentation}{\n`);
}

/** Where a statement ends, past a comment that follows it to the end of its line. */
export function endWithComment(statement: Node): number {
  const file = fileOf(statement);
  const rest = { start: statement.end, end: file.lines.endOf(file.lines.lineAt(statement.end)) };
  return file.tokensIn(rest).length > 0 ? statement.end : (file.commentsIn(rest).at(-1)?.end ?? statement.end);
}

function blanksOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}
