import { resolve } from "node:path";
import type { Problem } from "../engine/json-document";
import type { Standard } from "../knowledge/standards";
import { Lines } from "../text/lines";
import { startParser } from "../workspace/assets";
import { maximumDataBytes, readFile } from "../workspace/read-file";
import { toCorePath, type Workspace } from "../workspace/workspace";
import { checkOne, describeBug, type CheckRequest } from "./check-one";
import { Fixer } from "./fixer";
import { formats, type FormatName } from "./formats";
import { BaselineRecorder } from "./record-baseline";
import { emptyResult, mergeResults, type Details, type FileResult } from "./results";
import { selectedLevels, type Selection } from "./selection";
import { Targets } from "./targets";
import { UserError, type Terminal } from "./terminal";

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
    results.push(index(workspace, terminal));
    await fixer?.fix(workspace, sorted, selectedLevels(workspace.levels, options, false));
    results.push(checkAll(workspace, sorted, { levels, details, folder: terminal.folder }, terminal));
    recorder?.noteChecked(workspace, sorted, levels);
  }

  const result = mergeResults([...results, { ...emptyResult(), errors: fixer?.errors ?? [] }]);
  const skippedFiles = new Set(result.skipped.map(({ file }) => file));
  for (const problem of [...targets.byProject.keys()].flatMap((workspace) => workspace.problems)) {
    if (!skippedFiles.has(terminal.nameOf(problem.path)))
      terminal.note(`warning: ${describeProblem(problem, terminal)}`);
  }
  if (printsReport) terminal.print(format.render(result, terminal));
  if (!printsReport || !format.listsSkipped) {
    for (const { file, reason } of result.skipped) terminal.note(`Skipped ${file}: ${reason}.`);
  }
  fixer?.report();
  for (const { file, reason } of result.errors) terminal.note(`error: ${file}: ${reason}`);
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

function describeProblem({ path, message, span }: Problem, terminal: Terminal): string {
  const content = span && readFile(path, undefined, maximumDataBytes);
  const position = content && "text" in content ? new Lines(content.text).positionAt(span.start) : undefined;
  return `${terminal.nameOf(path)}${position ? `:${position.line + 1}:${position.character + 1}` : ""}: ${message}`;
}

function index(workspace: Workspace, terminal: Terminal): FileResult {
  const result = emptyResult();
  let count = 0;
  const showProgress = (): boolean => {
    count++;
    terminal.progress(() => `Indexing ${count} of ${workspace.paths.length}`);
    return false;
  };
  while (!workspace.project.isIndexed) {
    try {
      workspace.project.index(showProgress);
    } catch (error) {
      const reason = `Indexing a file failed, which is a bug in cpp-gotchas: ${describeBug(error)}`;
      result.errors.push({ file: terminal.nameOf(workspace.root), reason });
    }
  }
  return result;
}

function checkAll(workspace: Workspace, paths: string[], request: CheckRequest, terminal: Terminal): FileResult {
  return mergeResults(
    paths.map((path, done) => {
      terminal.progress(() => `Checking ${done + 1} of ${paths.length}: ${terminal.nameOf(path)}`);
      const result = checkOne(workspace, path, request);
      workspace.project.trim();
      return result;
    }),
  );
}
