import { conditionalsOf } from "../../model/headers/conditionals";
import { restOfLine } from "../../model/headers/contents";
import { guardOf, type Guard } from "../../model/headers/guards";
import type { Model } from "../../model/model";
import type { SourceFile } from "../../model/source-file";
import type { FileNode } from "../../syntax/tree";
import type { Edit } from "../../text/edit";
import { folderOf } from "../../text/paths";
import { insertAt, removeSpan, replaceSpan } from "../edits";
import { safeFix, type Fix } from "../fix";
import { endOfLicence } from "../includes";
import { guardHabitIn, newGuardName } from "./guard-names";

/** Both kinds of guard, with the one that the settings or the neighbouring headers prefer first. */
export function addGuardFixes(model: Model): Fix[] {
  const { tree, path } = model.file;
  const habit = guardHabitIn(model, folderOf(path));
  const top = endOfLicence(model);
  const gap = top > 0 && tree.lines.textOf(tree.lines.lineAt(top) - 1).trim() !== "" ? "\n" : "";
  const open = (lines: string): Edit => insertAt(tree, top, `${gap}${lines}\n\n`);
  const name = newGuardName(model, path);
  const fixes = [
    safeFix(
      `Add the include guard ${name}`,
      open(`#ifndef ${name}\n#define ${name}`),
      appendLine(tree, `#endif${closingCommentFor(tree, name, habit.example)}`),
    ),
    safeFix("Add '#pragma once'", open("#pragma once")),
  ];
  return (model.options.guardStyle ?? habit.style) === "pragma" ? fixes.reverse() : fixes;
}

/** Renames a macro in a file's directives, and in the comments that follow its `#else` and `#endif`. */
export function renameMacro(file: FileNode, from: string, to: string): Edit[] {
  return file.directives.flatMap((directive) => {
    const tokens = directive.tokens.filter(({ text }) => text === from);
    if (directive.name !== "endif" && directive.name !== "else") return tokens.map((it) => replaceSpan(file, it, to));
    const { start, end } = restOfLine(file, directive.start);
    const words = file.text.slice(start, end).matchAll(/\w+/g);
    return [...words]
      .filter(([word]) => word === from)
      .map(({ index }) => replaceSpan(file, { start: start + index, end: start + index + from.length }, to));
  });
}

/** Adds the `#define` that a guard lacks. */
export function defineGuard(file: FileNode, { group, tested }: Guard): Edit {
  return insertAt(file, restOfLine(file, group.openers[0]!.end).end, `\n#define ${tested.text}`);
}

/** Moves a guard's `#endif` to the end of the file. Undefined if an `#if` below may be meant to stay outside. */
export function moveEndifToEnd(file: FileNode, { group }: Guard): Edit[] | undefined {
  const isPlain = (macro: string): boolean => macro === "__cplusplus";
  const later = conditionalsOf(file)!.filter(({ end }) => end > group.end);
  const tests = later.flatMap(({ openers }) => openers.flatMap(({ tokens }) => tokens));
  if (
    group.openers.length > 1 ||
    tests.some(({ kind, text }) => kind === "word" && text !== "defined" && !isPlain(text))
  ) {
    return undefined;
  }
  const line = restOfLine(file, group.endif.start);
  const removal = removeSpan(file, line);
  const { lines } = file;
  const [above, below] = [lines.lineAt(line.start) - 1, lines.lineAt(line.end) + 1];
  if ([above, below].every((each) => lines.textOf(each).trim() === "")) removal.end = lines.startOf(below + 1);
  return [removal, appendLine(file, file.text.slice(line.start, line.end))];
}

/** Adds a last line after a blank one, which also ends a macro that trails off in a backslash. */
function appendLine(file: FileNode, line: string): Edit {
  const { text, lines } = file;
  let end = text.length;
  // Visual C++ stops reading at a Ctrl+Z, which old editors left at the end.
  while (end > 0 && text[end - 1]! <= " ") end--;
  while (text[end] === " " || text[end] === "\t") end++;
  const hasBreak = end === lines.endOf(lines.lineAt(end)) && end < text.length;
  return insertAt(file, end, `\n\n${line}${hasBreak ? "" : "\n"}`);
}

/** What follows `#endif`: the name, as a neighbour writes it, or else in this file's kind of comment. */
function closingCommentFor(file: FileNode, name: string, example: SourceFile | undefined): string {
  const guard = example && guardOf(example.tree);
  if (guard) {
    const { start, end } = restOfLine(example.tree, guard.group.endif.end);
    const comment = example.tree.text.slice(start, end).trimEnd();
    const isReusable = comment === "" || (comment.includes(guard.tested.text) && !comment.includes("\n"));
    if (isReusable && !comment.includes("defined")) return comment.replace(guard.tested.text, name);
  }
  const comments = file.commentsIn({ start: 0, end: file.text.length });
  const mayBeC89 = comments.length > 0 && comments.every(({ start }) => file.text.startsWith("/*", start));
  return mayBeC89 ? ` /* ${name} */` : ` // ${name}`;
}
