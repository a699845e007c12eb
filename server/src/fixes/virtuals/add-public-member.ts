import { methodsOf } from "../../model/classes";
import type { ClassDeclaration } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { insertAt } from "../edits";
import { indentationOf, layoutOf, startsLine } from "../layout";

/** Puts a member after the public constructors, or else at the top of the public part. */
export function addPublicMember(declaration: ClassDeclaration, text: string): Edit | undefined {
  const file = fileOf(declaration);
  const braces = declaration.braces!;
  const opening = { start: braces.start, end: braces.start + 1 };
  if (file.touchesMacro(opening)) return undefined;
  const depth = file.branchesAt(braces.end - 1).length;
  const isPlain = (span: { end: number }): boolean =>
    file.branchesAt(span.end - 1).length === depth && !file.touchesMacro({ start: span.end - 1, end: span.end });
  const constructor = methodsOf(declaration).findLast(
    (it) => it.role === "constructor" && it.access === "public" && isPlain(it),
  );
  const label = declaration.accessLabels.find((each) => each.access === "public" && isPlain(each));
  const anchor = constructor ?? label ?? (declaration.keyword === "struct" ? opening : undefined);
  const sample = declaration.members.find(startsLine);
  const outer = indentationOf(declaration);
  const inner = sample ? indentationOf(sample) : outer + layoutOf(file).indent;
  const isOneLine = file.lines.lineAt(braces.start) === file.lines.lineAt(braces.end - 1);
  if (!anchor) {
    const last = file.tokensIn(braces).at(-2)!;
    const at = Math.max(
      last.end,
      ...[...file.commentsIn(braces), ...file.directives].filter((it) => it.end < braces.end).map((it) => it.end),
    );
    return insertAt(file, at, isOneLine ? ` public: ${text}` : `\n\n${outer}public:\n${inner}${text}`);
  }
  const lineEnd = file.lines.endOf(file.lines.lineAt(anchor.end));
  const sharesLine = file.tokensIn({ start: anchor.end, end: lineEnd }).some((token) => token.text !== ";");
  if (sharesLine) return insertAt(file, anchor.end, ` ${text}${file.text[anchor.end] === " " ? "" : " "}`);
  const end = Math.max(lineEnd, ...file.commentsIn({ start: anchor.end, end: lineEnd }).map((it) => it.end));
  return insertAt(file, end, `\n${inner}${text}`);
}
