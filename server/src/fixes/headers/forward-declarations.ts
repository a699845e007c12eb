import { conditionalsOf } from "../../model/headers/conditionals";
import { restOfLine } from "../../model/headers/contents";
import type { NeedlessInclude } from "../../model/headers/needless-includes";
import { isDeclaredIn } from "../../model/headers/reliance";
import type { Model } from "../../model/model";
import { append } from "../../model/multimap";
import { namespacePathOf } from "../../model/symbols";
import type { ClassDeclaration, Declaration, FileNode, Namespace } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains } from "../../text/span";
import { insertAt, removeSpan, replaceSpan } from "../edits";
import { merged } from "../includes";
import { indentationOf, startsLine } from "../layout";

/** Puts other includes in the place of one, and declares its classes below the header's includes. */
export function replaceWithDeclarations(model: Model, dropped: NeedlessInclude, headers: readonly string[]): Edit[] {
  const { tree } = model.file;
  const line = { start: dropped.include.start, end: restOfLine(tree, dropped.include.end).end };
  const byNamespace = new Map<string, string[]>();
  for (const each of new Set(dropped.classes)) {
    if (!isDeclaredAbove(model, each))
      append(byNamespace, namespacePathOf(each), `${each.keyword} ${each.name!.text};`);
  }
  const edits: Edit[] = [];
  const outside: string[] = [];
  for (const [namespace, declarations] of byNamespace) {
    const lines = [...new Set(declarations)].sort();
    const inside = insertIntoOpening(tree, namespace, lines);
    if (inside) edits.push(...merged(inside));
    else outside.push(...wrapped(namespace, lines));
  }

  const includes = headers.map((header) => `#include ${header}`);
  const anchor = endOfIncludes(model);
  if (outside.length > 0 && anchor === line.end) {
    const gap = includes.length > 0 || !isBlank(tree, tree.lines.lineAt(line.start) - 1) ? [""] : [];
    return [replaceSpan(tree, line, [...includes, ...gap, ...outside].join("\n")), ...edits];
  }
  if (outside.length > 0) edits.push(insertAt(tree, anchor, `\n\n${outside.join("\n")}`));
  if (includes.length > 0) return [replaceSpan(tree, line, includes.join("\n")), ...edits];
  const removal = removeSpan(tree, line);
  const [first, next] = [tree.lines.lineAt(line.start), tree.lines.lineAt(line.end) + 1];
  const leavesTwoBlanks = isBlank(tree, first - 1) && isBlank(tree, next);
  return [leavesTwoBlanks ? { ...removal, end: tree.lines.startOf(next + 1) } : removal, ...edits];
}

/** Whether the header declares the class itself before it first spells it. */
function isDeclaredAbove({ file }: Model, declaration: ClassDeclaration): boolean {
  const [first] = file.tree.placesOf(declaration.name!.text);
  const textAt = (distance: number): string | undefined => first && file.tree.tokenNear(first.start, distance)?.text;
  const isDeclaration = textAt(1) === ";" && textAt(-2) !== "friend";
  return isDeclaration && isDeclaredIn([file], declaration);
}

/** Adds the lines at the start of the block that the header opens with, if that is their namespace. */
function insertIntoOpening(tree: FileNode, namespace: string, lines: readonly string[]): Edit[] | undefined {
  let scope: FileNode | Namespace = tree;
  while (namespacePathOf(scope) !== namespace) {
    const inner: Declaration | undefined = scope.members[0];
    if (inner?.kind !== "namespace" || !inner.name || inner.isInline) return undefined;
    scope = inner;
  }
  const [first] = scope.members;
  if (!first || tree.branchesAt(first.start).length > 0 || tree.touchesMacro({ start: 0, end: first.start }))
    return undefined;
  const lineOf = (line: string): string => `${indentationOf(first)}${line}`;

  const end = scope.members.findIndex((each) => !isDeclarationLine(tree, each));
  const list = scope.members.slice(0, end < 0 ? undefined : end);
  if (list.length > 0) {
    return lines.map((line) => {
      const above = list.findLast((each) => textOf(each) < line);
      const offset = restOfLine(tree, (above ?? first).end).end;
      const hasComment =
        !above &&
        tree.commentsIn({ start: tree.lines.startOf(tree.lines.lineAt(first.start) - 1), end: first.start }).length > 0;
      return above || hasComment
        ? insertAt(tree, offset, `\n${lineOf(line)}`)
        : insertAt(tree, first.start, `${line}\n${indentationOf(first)}`);
    });
  }
  const brace = tree.tokenNear(first.start, -1);
  const rest = scope.kind === "namespace" && brace?.text === "{" ? restOfLine(tree, brace.end) : undefined;
  if (!rest || tree.tokensIn(rest).length > 0 || tree.branchesAt(rest.start).length > 0) return undefined;
  const gap = isBlank(tree, tree.lines.lineAt(rest.end) + 1) ? "\n" : "";
  return [insertAt(tree, rest.end, gap + lines.map((line) => `\n${lineOf(line)}`).join(""))];
}

/** `class Engine;` on a line of its own, in every build. */
function isDeclarationLine(tree: FileNode, member: Declaration): boolean {
  if (member.kind !== "class" || member.braces || member.templateParameters || !startsLine(member)) return false;
  const rest = tree.tokensIn(restOfLine(tree, member.end));
  return rest.every(({ text }) => text === ";") && tree.branchesAt(member.start).length === 0;
}

function wrapped(namespace: string, lines: readonly string[]): string[] {
  const names = namespace === "" ? [] : namespace.split("::");
  return [...names.map((name) => `namespace ${name} {`), ...lines, ...names.map(() => "}")];
}

/** The end of the last include above the code, or of the `#if` group that holds it. */
function endOfIncludes({ file: { tree, outline } }: Model): number {
  const codeStart = tree.tokenNear(0, 0)!.start;
  const ends = outline.includes.flatMap((include) => {
    const isOutermost = (group: { start: number; end: number }): boolean =>
      contains(group, include) && group.start !== outline.guard?.start;
    const last = include.isConditional ? conditionalsOf(tree)?.find(isOutermost) : include;
    return last && last.end < codeStart ? last.end : [];
  });
  return restOfLine(tree, Math.max(...ends)).end;
}

function isBlank({ lines }: FileNode, line: number): boolean {
  return line >= 0 && line < lines.count && lines.textOf(line).trim() === "";
}
