import type { FileReport, RuleLevels } from "../engine/finding";
import { fixAll, type FixResult, type FixTarget } from "../engine/fix-loop";
import { fixedBytes, saveFixes, whyUnwritable } from "../workspace/save-fixes";
import type { Workspace } from "../workspace/workspace";
import { WriteError } from "../workspace/write-files";
import { describeFailure } from "./check-one";
import { patchForGit, patchToRead } from "./patch";
import { byFile, type Notice } from "./results";
import { counted, type Terminal } from "./terminal";

/** `--fix` and `--diff`. */
export class Fixer {
  readonly errors: Notice[] = [];
  private readonly patches: { file: string; patch: string | Buffer }[] = [];
  private fixCount = 0;
  private fileCount = 0;

  constructor(
    private readonly options: { diff?: boolean; unsafeFixes?: boolean },
    private readonly terminal: Terminal,
  ) {}

  async fix(workspace: Workspace, paths: readonly string[], levels: RuleLevels): Promise<void> {
    const refusals = new Map<string, string | undefined>();
    const mayEdit = (path: string): boolean => {
      if (!refusals.has(path)) refusals.set(path, whyUnwritable(workspace, path));
      return this.options.diff ? Boolean(workspace.targetInProject(path)) : !refusals.get(path);
    };
    const result = fixAll(this.targetFor(workspace, levels), paths, { unsafe: this.options.unsafeFixes, mayEdit });
    for (const [path, reason] of refusals) if (!mayEdit(path)) this.refuse(new WriteError(path, reason!));
    this.noteFaults(result);
    if (this.options.diff) return this.collectPatches(workspace, result);

    const saved = saveFixes(workspace, result);
    for (const error of saved.errors) this.refuse(error);
    for (const path of [...saved.paths, ...saved.errors.map((error) => error.path)]) await workspace.fileChanged(path);
    workspace.project.index();
    this.fixCount += saved.applied.length;
    this.fileCount += saved.paths.length;
  }

  report(): void {
    for (const { patch } of this.patches.sort(byFile)) this.terminal.print(patch);
    const amount = `${counted(this.fixCount, "fix", "fixes")} in ${counted(this.fileCount, "file")}`;
    this.terminal.note(`${this.options.diff ? "Would apply" : "Applied"} ${amount}.`);
  }

  private targetFor(workspace: Workspace, levels: RuleLevels): FixTarget {
    const check = (path: string): FileReport => {
      this.terminal.progress(() => `Fixing ${this.terminal.nameOf(path)}`);
      try {
        return workspace.check(path, levels);
      } catch {
        // The check that follows the fixes meets the same failure and reports it.
        return { path, findings: [], lineCount: 0, unparsed: [], unparsedLineCount: 0, failures: [] };
      }
    };
    return {
      project: workspace.project,
      check,
      setDraft: (path, text) => workspace.setDraft(path, text),
      isExcluded: (path) => workspace.isExcluded(path),
    };
  }

  private collectPatches(workspace: Workspace, result: FixResult): void {
    for (const fixed of result.files) {
      const file = this.terminal.nameOf(workspace.targetInProject(fixed.path) ?? fixed.path);
      try {
        const { expected, bytes } = fixedBytes(workspace, fixed);
        const patch = this.terminal.isInteractive
          ? patchToRead(file, fixed.original, fixed.text, this.terminal.colors)
          : patchForGit(file, expected, bytes);
        this.patches.push({ file, patch });
      } catch (error) {
        if (!(error instanceof WriteError)) throw error;
        this.refuse(error);
      }
    }
    this.fixCount += result.applied.length;
    this.fileCount = this.patches.length;
  }

  private noteFaults({ failures, unsettled, dropped }: FixResult): void {
    const { terminal } = this;
    for (const failure of failures) {
      this.errors.push({ file: terminal.nameOf(failure.path), reason: describeFailure(failure) });
    }
    for (const path of unsettled) {
      const reason = "Not fixed: its fixes do not come to an end, which is a bug in cpp-gotchas.";
      this.errors.push({ file: terminal.nameOf(path), reason });
    }
    for (const { rule, title, paths } of dropped) {
      terminal.note(
        `warning: ${terminal.nameOf(paths[0]!)}: Left out "${title}" (${rule}): the result does not parse.`,
      );
    }
  }

  private refuse({ path, reason }: WriteError): void {
    this.errors.push({ file: this.terminal.nameOf(path), reason: `Not fixed: ${reason}.` });
  }
}
