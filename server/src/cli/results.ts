import type { BaselineEntry } from "../engine/baseline";
import type { Level } from "../rules/rule";

// What a run finds, as plain data that needs no project and can pass between threads.

/** `file` is relative to the working folder. Lines and columns count from 1, and the end is exclusive. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Excerpt extends Place {
  /** The text of the first line, if the format asks for it. */
  sourceLine?: string;
}

export interface ReportedFinding extends Excerpt {
  rule: string;
  level: Level;
  message: string;
  related: (Excerpt & { message: string })[];
  /** Empty unless the format asks for fixes. */
  fixes: ReportedFix[];
}

export interface ReportedFix {
  title: string;
  safe: boolean;
  /** Empty unless the format asks for edits. */
  edits: (Place & { text: string })[];
}

export interface Notice {
  file: string;
  reason: string;
}

export interface FileResult {
  findings: ReportedFinding[];
  baselineEntries: BaselineEntry[];
  skipped: Notice[];
  /** What kept the run from doing its job. Each reason is a sentence. */
  errors: Notice[];
  summary: Summary;
}

export interface Summary {
  /** These three count C and C++ files alone. */
  files: number;
  lines: number;
  unparsedLines: number;
  projectFiles: number;
  /** The findings that the baseline hides. */
  hidden: number;
}

/** What to work out besides the findings' places and messages. */
export interface Details {
  fixes?: boolean;
  edits?: boolean;
  sourceLines?: boolean;
  baselineEntries?: boolean;
}

export function emptyResult(): FileResult {
  const summary = { files: 0, lines: 0, unparsedLines: 0, projectFiles: 0, hidden: 0 };
  return { findings: [], baselineEntries: [], skipped: [], errors: [], summary };
}

/** Joins results in an order that does not depend on theirs. */
export function mergeResults(results: readonly FileResult[]): FileResult {
  const { summary } = emptyResult();
  for (const key of Object.keys(summary) as (keyof Summary)[]) {
    summary[key] = results.reduce((sum, it) => sum + it.summary[key], 0);
  }
  const notices = (key: "skipped" | "errors"): Notice[] => {
    const distinct = new Map(results.flatMap((it) => it[key]).map((it) => [`${it.file}\n${it.reason}`, it]));
    return [...distinct.values()].sort(byFile);
  };
  return {
    findings: results.flatMap((it) => it.findings).sort(byFile),
    baselineEntries: results.flatMap((it) => it.baselineEntries),
    skipped: notices("skipped"),
    errors: notices("errors"),
    summary,
  };
}

export function byFile(first: { file: string }, second: { file: string }): number {
  return Number(first.file > second.file) - Number(first.file < second.file);
}
