import { resolve } from "node:path";
import type { Problem } from "../engine/json-document";
import type { Standard } from "../knowledge/standards";
import { Lines } from "../text/lines";
import { startParser } from "../workspace/assets";
import { maximumDataBytes, readFile } from "../workspace/read-file";
import { toCorePath, type Workspace } from "../workspace/workspace";
import { indexAll } from "./check-one";
import { Fixer } from "./fixer";
import { formats, type FormatName } from "./formats";
import { BaselineRecorder } from "./record-baseline";
import { emptyResult, mergeResults, type Details, type FileResult } from "./results";
import { selectedLevels, type Selection } from "./selection";
import { Targets } from "./targets";
import { UserError, type Terminal } from "./terminal";
import { checkAll } from "./threads";

export interface CheckOptions extends Selection {
  std?: Standard;
  fix?: boolean;
  unsafeFixes?: boolean;
  diff?: boolean;
  format: FormatName;
  /** False for `--no-baseline`. */
  baseline?: string | false;
  writeBaseline?: string;
  encoding?: string;
  jobs?: number;
}

/** With fewer than one in this many of a project's files to check, no rule may need the others. */
const fewFilesRatio = 10;

/** The `check` command. Gives the exit code. */
export async function check(paths: string[], options: CheckOptions, terminal: Terminal): Promise<number> {
  if (options.unsafeFixes && !options.fix && !options.diff)
    terminal.note("--unsafe-fixes needs --fix or --diff to act.");
  const absolute = (name: string): string => toCorePath(resolve(terminal.folder, name));
  const recorder =
    options.writeBaseline === undefined ? undefined : new BaselineRecorder(absolute(options.writeBaseline), terminal);
  const baseline = recorder || options.baseline === false ? "" : options.baseline && absolute(options.baseline);
  const targets = new Targets({ standard: options.std, encoding: options.encoding, baseline }, terminal);
  await Promise.all([targets.add(paths.length > 0 ? paths : ["."]), startParser()]);
  requireValidSettings(targets.opened, terminal);

  const format = formats[options.format];
  const fixer = options.fix || options.diff ? new Fixer(options, terminal) : undefined;
  const printsReport = !options.diff && !(recorder && options.format === "text");
  const details: Details = { ...(printsReport && format.details(terminal)), baselineEntries: Boolean(recorder) };
  const results: FileResult[] = [{ ...emptyResult(), skipped: targets.skipped, errors: targets.unlistedFolders }];
  for (const [workspace, files] of targets.byProject) {
    const sorted = [...files].sort();
    // The editor shows hints, so a baseline records them too.
    const levels = selectedLevels(workspace.levels, options, Boolean(recorder));
    if (sorted.length * fewFilesRatio < workspace.paths.length) workspace.project.indexOnDemand();
    if (fixer) {
      results.push(indexAll(workspace, terminal.folder));
      await fixer.fix(workspace, sorted, selectedLevels(workspace.levels, options, false));
    }
    const job = { paths: sorted, request: { levels, details, folder: terminal.folder } };
    // After fixing, this thread has every file parsed, and another would start from nothing.
    results.push(await checkAll(workspace, job, fixer ? 1 : options.jobs, terminal));
    recorder?.noteChecked(workspace, sorted, levels);
  }

  const result = mergeResults([...results, { ...emptyResult(), errors: fixer?.errors ?? [] }]);
  if (printsReport) terminal.print(format.render(result, terminal));
  fixer?.report();
  noteTroubles(result, [...targets.byProject.keys()], printsReport && format.listsSkipped, terminal);
  recorder?.write(result);
  if (result.errors.length > 0) return 2;
  return !recorder && result.findings.some(({ level }) => level === "error" || level === "warning") ? 1 : 0;
}

/** With wrong settings, a run could fix excluded files or pass with rules off. So nothing runs. */
function requireValidSettings(workspaces: readonly Workspace[], terminal: Terminal): void {
  const problems = workspaces.flatMap((workspace) => workspace.settingsProblems);
  const lines = [...new Set(problems.map((problem) => describeProblem(problem, terminal)))];
  const last = lines.pop();
  for (const line of lines) terminal.note(`error: ${line}`);
  if (last) throw new UserError(last);
}

/** Names each troubled file once on standard error. */
function noteTroubles(
  { skipped, errors }: FileResult,
  workspaces: Workspace[],
  areSkippedListed: boolean,
  terminal: Terminal,
): void {
  for (const problem of workspaces.flatMap((workspace) => workspace.problems)) {
    const isSkipped = skipped.some(({ file }) => file === terminal.nameOf(problem.path));
    if (!isSkipped) terminal.note(`warning: ${describeProblem(problem, terminal)}`);
  }
  for (const { file, reason } of areSkippedListed ? [] : skipped) {
    if (!errors.some((error) => error.file === file)) terminal.note(`Skipped ${file}: ${reason}.`);
  }
  for (const { file, reason } of errors) terminal.note(`error: ${file}: ${reason}`);
}

function describeProblem({ path, message, span }: Problem, terminal: Terminal): string {
  const content = span && readFile(path, undefined, maximumDataBytes);
  const position = content && "text" in content ? new Lines(content.text).positionAt(span.start) : undefined;
  return `${terminal.nameOf(path)}${position ? `:${position.line + 1}:${position.character + 1}` : ""}: ${message}`;
}
