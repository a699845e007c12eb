import { licenceMarks } from "../knowledge/header-conventions";
import { commentTextsIn, firstCodeOf, restOfLine } from "../model/headers/contents";
import { isIncludedInsideBraces } from "../model/headers/inclusion";
import { isPrecompiledInclude } from "../model/headers/reach";
import type { Model } from "../model/model";
import type { Include } from "../syntax/outline";
import type { Directive } from "../syntax/tree";
import type { Edit } from "../text/edit";
import type { Span } from "../text/span";
import { insertAt } from "./edits";

/**
 * Adds `#include <name>` or `#include "name"` to the model's file, unless it has the line already. The line goes
 * among its own kind at the top: below the licence, the guard and a precompiled header, and outside any `#if`.
 * It also goes below `after`, if that is given. Undefined for a file that is pasted inside braces, where a header
 * would declare its names in the wrong scope.
 */
export function addInclude(model: Model, written: string, after?: Include): Edit[] | undefined {
  const { tree, outline } = model.file;
  const name = written.slice(1, -1);
  const isAngled = written.startsWith("<");
  const codeStart = tree.members[0]?.start ?? tree.text.length;
  const top = outline.includes.filter((each) => !each.isConditional && !each.isNested && each.start < codeStart);
  if (top.some((each) => each.name === name)) return [];
  if (isIncludedInsideBraces(model)) return undefined;
  // Visual C++ ignores all that stands above the precompiled header.
  const precompiled = outline.includes.find((each) => isPrecompiledInclude(model, each));
  const usable = top.filter((each) => each.start >= Math.max(precompiled?.start ?? 0, after?.start ?? 0));
  const sameBrackets = usable.filter((each) => each.isAngled === isAngled && each !== precompiled);
  const sameKind = sameBrackets.filter((each) => isPlain(each) === isPlain({ name }));
  const alike = sameKind.length > 0 ? sameKind : sameBrackets;
  // A source file's own header comes first, whatever its name.
  const sortable = sameKind.filter((each) => each !== after && (isAngled || each !== top[0]));
  const isSorted = isAngled || sortable.every((each, index) => index === 0 || sortable[index - 1]!.name! < each.name!);
  const next = isSorted ? sortable.find((each) => each.name! > name) : undefined;
  const line = `#include ${written}\n`;
  if (next) return [insertAt(tree, tree.lines.startOf(tree.lines.lineAt(next.start)), line)];
  const last = alike.at(-1) ?? usable.at(-1) ?? precompiled;
  const above = last ?? openingDirectiveOf(model, codeStart);
  if (!above) return [insertAt(tree, endOfLicence(model), `${line}\n`)];
  return [insertAt(tree, restOfLine(tree, above.end).end, `${last ? "" : "\n"}\n${line.trimEnd()}`)];
}

/** Insertions at one place become one, since their order would otherwise be a guess. */
export function merged(insertions: readonly Edit[]): Edit[] {
  const byOffset = new Map<number, Edit>();
  for (const edit of insertions) {
    byOffset.set(edit.start, { ...edit, text: (byOffset.get(edit.start)?.text ?? "") + edit.text });
  }
  return [...byOffset.values()];
}

/** Where a file's opening comments end, leaving out those that describe the first declaration. */
export function endOfLicence({ file: { tree } }: Model): number {
  const firstCode = firstCodeOf(tree)?.start ?? tree.text.length;
  const { lines } = tree;
  let line = lines.lineAt(firstCode);
  const comments = tree.commentsIn({ start: 0, end: firstCode });
  if (firstCode !== tree.directives[0]?.start) {
    // Comments that touch the first declaration describe it.
    const touching: Span[] = [];
    for (const comment of comments.toReversed()) {
      if (lines.lineAt(comment.end) < lines.lineAt(touching.at(-1)?.start ?? firstCode) - 1) break;
      touching.push(comment);
    }
    const span = { start: touching.at(-1)?.start ?? firstCode, end: firstCode };
    const isLicence = commentTextsIn(tree, span).some((text) => licenceMarks.some((mark) => text.includes(mark)));
    if (!isLicence) line = lines.lineAt(span.start);
  }
  const straddling = comments.find(
    (comment) => comment.start < lines.startOf(line) && lines.startOf(line) < comment.end,
  );
  return lines.startOf(straddling ? lines.lineAt(straddling.start) : line);
}

/** A standard C++ header, which has no extension. */
function isPlain({ name }: Pick<Include, "name">): boolean {
  return name !== undefined && !name.includes(".");
}

/** The guard's `#define`, or `#pragma once`. */
function openingDirectiveOf({ file: { tree, outline } }: Model, codeStart: number): Directive | undefined {
  return tree.directives.findLast(({ name, tokens, start }) => {
    const word = tokens[0]?.text;
    const opens = (name === "pragma" && word === "once") || (name === "define" && word === outline.guard?.name);
    return opens && start < codeStart && tree.branchesAt(start).length === 0;
  });
}
