import type { FileResult, ReportedFinding } from "../results";
import { printable } from "../terminal";

const commands = { error: "error", warning: "warning", info: "notice", hint: "notice" };

/** Workflow commands, which GitHub Actions shows as annotations. */
export function renderGitHub({ findings }: FileResult): string {
  return findings.map(annotation).join("");
}

function annotation({ rule, level, message, file, line, column, endLine, endColumn }: ReportedFinding): string {
  // GitHub takes columns only for an annotation of one line.
  const columns = line === endLine ? { col: column, endColumn } : {};
  const properties = Object.entries({ file, line, endLine, ...columns, title: rule })
    .map(([key, value]) => `${key}=${escaped(String(value)).replace(/[:,]/g, encodeURIComponent)}`)
    .join(",");
  return `::${commands[level]} ${properties}::${escaped(message)}\n`;
}

function escaped(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}
