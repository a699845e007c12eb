import type { FileResult } from "../results";

export function renderJson({ findings, skipped, summary }: FileResult): string {
  const listed = findings.map(({ rule, level, message, file, line, column, endLine, endColumn, fixes }) => ({
    ...{ rule, level, message, file, line, column, endLine, endColumn },
    fixes: fixes.map(({ title, safe }) => ({ title, safe })),
  }));
  const { files, lines, unparsedLines } = summary;
  const report = { version: 1, findings: listed, skipped, summary: { files, lines, unparsedLines } };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
