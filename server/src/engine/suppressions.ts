import picomatch from "picomatch";
import { rules } from "../rules";
import type { FileNode } from "../syntax/tree";
import type { TextEdit } from "../text/edit";
import type { Span } from "../text/span";
import type { Finding } from "./finding";

/** Drops the findings that start on a line covered by `NOLINT`, `NOLINTNEXTLINE` or a `NOLINTBEGIN` block. */
export function withoutSuppressed(file: CommentedText, findings: Finding[]): Finding[] {
  if (findings.length === 0) return findings;
  const suppressions = suppressionsIn(file);
  const byRule = new Map<string, Suppression[]>();
  return findings.filter(({ rule, start }) => {
    let covering = byRule.get(rule);
    if (!covering) byRule.set(rule, (covering = suppressions.filter(({ list }) => covers(list, rule))));
    const line = file.lines.lineAt(start);
    return !covering.some(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
  });
}

/** A source file's tree, or a Visual Studio project. */
export interface CommentedText extends Pick<FileNode, "text" | "lines"> {
  commentsIn(span: Span): readonly Span[];
}

/** The edit that suppresses a finding: a comment on the line above, or one more name in a comment that is there. */
export function editToSuppress(tree: FileNode, finding: Pick<Finding, "rule" | "start">): TextEdit | undefined {
  const { lines, text } = tree;
  const insert = (offset: number, added: string): TextEdit => ({ start: offset, end: offset, text: added });
  const line = lines.lineAt(finding.start);
  const existing = suppressionsIn(tree).find((it) => it.firstLine === line && it.lastLine === line && it.listEnd);
  if (existing) return insert(existing.listEnd!, existing.list?.trim() ? `, ${finding.rule}` : finding.rule);

  const start = lines.startOf(line);
  const around = { start: lines.startOf(Math.max(line - 1, 0)), end: lines.endOf(line) };
  const isMidToken = [...tree.commentsIn(around), ...tree.tokensIn(around)].some(
    (it) => it.start < start && start < it.end,
  );
  const above = line > 0 ? lines.textOf(line - 1) : "";
  // A new line would end a continued one, land in a comment or a raw string, or take another tool's suppression.
  if (isMidToken || above.trimEnd().endsWith("\\") || above.includes("NOLINTNEXTLINE")) {
    return insert(finding.start, `/* NOLINT(${finding.rule}) */ `);
  }
  const own = lines.textOf(line);
  const indent = own.slice(0, own.length - own.trimStart().length);
  const neighbour = Math.max(line - 1, 0);
  const lineBreak = text.slice(lines.endOf(neighbour), lines.startOf(neighbour + 1)) || "\n";
  return insert(start, `${indent}// NOLINTNEXTLINE(${finding.rule})${lineBreak}`);
}

interface Suppression {
  firstLine: number;
  lastLine: number;
  /** What stands in the parentheses. Undefined covers every rule. */
  list: string | undefined;
  /** The offset of the closing parenthesis, for a comment that covers one line. */
  listEnd?: number;
}

const marker = /\bNOLINT(NEXTLINE|BEGIN|END)?\b(?:\(([^)\r\n]*)(\))?)?/g;

function suppressionsIn(file: CommentedText): Suppression[] {
  if (!file.text.includes("NOLINT")) return [];
  const suppressions: Suppression[] = [];
  const open: Suppression[] = [];
  for (const comment of file.commentsIn({ start: 0, end: file.text.length })) {
    for (const match of file.text.slice(comment.start, comment.end).matchAll(marker)) {
      const [whole, form, list, closing] = match;
      const offset = comment.start + match.index;
      const line = file.lines.lineAt(offset) + (form === "NEXTLINE" ? 1 : 0);
      if (form === "BEGIN") open.push({ firstLine: line, lastLine: Infinity, list });
      else if (form === "END") {
        const twin = open.findLastIndex((it) => namesIn(it.list).sort().join() === namesIn(list).sort().join());
        const [block] = twin >= 0 || list === undefined ? open.splice(twin, 1) : [];
        if (block) suppressions.push({ ...block, lastLine: line });
      } else {
        const listEnd = closing ? offset + whole.length - 1 : undefined;
        suppressions.push({ firstLine: line, lastLine: line, list, listEnd });
      }
    }
  }
  return suppressions.concat(open);
}

/** As in clang-tidy, a leading `-` takes names out again, and the last match decides. */
function covers(list: string | undefined, id: string): boolean {
  const rule = rules.find((each) => each.id === id);
  const names = [id, ...(rule ? [rule.topic, ...(rule.aliases ?? [])] : [])];
  const last = namesIn(list).findLast((entry) => {
    const glob = entry.startsWith("-") ? entry.slice(1) : entry;
    return glob !== "" && names.some((name) => picomatch.isMatch(name, glob, { nonegate: true, noextglob: true }));
  });
  return last !== undefined && !last.startsWith("-");
}

function namesIn(list = "*"): string[] {
  return list.split(/[\s,]+/).filter((name) => name !== "");
}
