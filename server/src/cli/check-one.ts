import { baselineEntriesFor } from "../engine/baseline";
import type { Finding, RuleFailure, RuleLevels } from "../engine/finding";
import { releaseCheck } from "../engine/kept-checks";
import { Lines } from "../text/lines";
import { relativePath } from "../text/paths";
import type { Location } from "../text/span";
import type { Workspace } from "../workspace/workspace";
import { emptyResult, type Details, type Excerpt, type FileResult, type Place, type ReportedFinding } from "./results";

export interface CheckRequest {
  levels: RuleLevels;
  details: Details;
  /** The working folder. */
  folder: string;
}

/** Checks one file of an indexed project. Whatever goes wrong stays with that file. */
export function checkOne(workspace: Workspace, path: string, request: CheckRequest): FileResult {
  const result = emptyResult();
  const file = relativePath(request.folder, path);
  try {
    const report = workspace.check(path, request.levels);
    if (report.skipped) {
      const cause = workspace.whyUnreadable(path)?.cause;
      result.skipped.push({ file, reason: report.skipped });
      if (cause && cause !== "unfit") result.errors.push({ file, reason: `Cannot read this file: ${report.skipped}.` });
      return result;
    }
    const describer = new Describer(workspace, request);
    // A copy, since a message or a line that was cut from the text would keep all of it alive.
    result.findings = structuredClone(report.findings.map((finding) => describer.describe(finding)));
    result.errors = report.failures.map((failure) => ({ file, reason: describeFailure(failure) }));
    if (request.details.baselineEntries)
      result.baselineEntries = baselineEntriesFor(workspace.project, report.findings);
    result.summary.hidden = report.hiddenCount ?? 0;
    if (workspace.project.kindOf(path) === "project") result.summary.projectFiles = 1;
    else Object.assign(result.summary, { files: 1, lines: report.lineCount, unparsedLines: report.unparsedLineCount });
  } catch (error) {
    result.skipped.push({ file, reason: "its analysis failed" });
    result.errors.push({ file, reason: `The analysis failed, which is a bug in cpp-gotchas: ${describeBug(error)}` });
  } finally {
    releaseCheck(workspace.project, path);
    workspace.project.trim();
  }
  return result;
}

/** Indexes a project, going on after a file that fails. The result has only errors. */
export function indexAll(workspace: Workspace, folder: string, onProgress?: (done: number) => void): FileResult {
  const result = emptyResult();
  let done = 0;
  while (!workspace.project.isIndexed) {
    try {
      workspace.project.index(() => (onProgress?.(++done), false), true);
    } catch (error) {
      const reason = `Indexing a file failed, which is a bug in cpp-gotchas: ${describeBug(error)}`;
      result.errors.push({ file: relativePath(folder, workspace.root) || ".", reason });
    }
  }
  return result;
}

export function describeFailure({ rule, error }: RuleFailure): string {
  return `The rule '${rule}' failed, which is a bug in cpp-gotchas; '--ignore ${rule}' avoids it: ${describeBug(error)}`;
}

/** The error and the top of its stack, on one line. */
function describeBug(error: unknown): string {
  const lines = String(error instanceof Error ? (error.stack ?? error) : error).split("\n");
  return lines
    .slice(0, 3)
    .map((line) => line.trim())
    .join(" ");
}

class Describer {
  private readonly lines = new Map<string, Lines>();

  constructor(
    private readonly workspace: Workspace,
    private readonly request: CheckRequest,
  ) {}

  describe(finding: Finding): ReportedFinding {
    const { details } = this.request;
    return {
      rule: finding.rule,
      level: finding.level,
      message: finding.message,
      ...this.excerptOf(finding),
      related: finding.related.map((each) => ({ message: each.message, ...this.excerptOf(each) })),
      fixes: (details.fixes ? finding.fixes() : []).map(({ title, isSafe, edits }) => ({
        title,
        safe: isSafe,
        edits: details.edits ? edits.map((edit) => ({ ...this.placeOf(edit), text: edit.text })) : [],
      })),
    };
  }

  private excerptOf(location: Location): Excerpt {
    const place = this.placeOf(location);
    if (!this.request.details.sourceLines) return place;
    return { ...place, sourceLine: this.linesOf(location.path).textOf(place.line - 1) };
  }

  private placeOf({ path, start, end }: Location): Place {
    const from = this.linesOf(path).positionAt(start);
    const to = this.linesOf(path).positionAt(end);
    const file = relativePath(this.request.folder, path);
    return { file, line: from.line + 1, column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 };
  }

  private linesOf(path: string): Lines {
    const { project } = this.workspace;
    if (!this.lines.has(path)) {
      const tree = project.kindOf(path) === "project" ? undefined : project.file(path)?.tree;
      this.lines.set(path, tree?.lines ?? new Lines(this.workspace.read(path) ?? ""));
    }
    return this.lines.get(path)!;
  }
}
