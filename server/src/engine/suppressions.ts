import type { FileNode } from "../syntax/tree";
import type { Finding } from "./finding";

/** Drops the findings on a line with a `NOLINT` comment. */
export function withoutSuppressed(tree: FileNode, findings: Finding[]): Finding[] {
  return findings.filter((finding) => {
    const line = tree.lines.lineAt(finding.start);
    const comments = tree.commentsIn({ start: tree.lines.startOf(line), end: tree.lines.endOf(line) });
    return !comments.some(({ start, end }) => tree.text.slice(start, end).includes("NOLINT"));
  });
}
