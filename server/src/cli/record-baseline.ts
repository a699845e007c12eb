import { existsSync } from "node:fs";
import { Baseline, writeBaseline, type BaselineEntry } from "../engine/baseline";
import type { RuleLevels } from "../engine/finding";
import { settingsFileName } from "../engine/settings";
import { rules } from "../rules";
import { relativePath } from "../text/paths";
import { loadBaseline, loadConfiguration } from "../workspace/configuration";
import { readText } from "../workspace/read-file";
import type { Workspace } from "../workspace/workspace";
import { WriteError, writeFiles } from "../workspace/write-files";
import type { FileResult } from "./results";
import { counted, UserError, type Terminal } from "./terminal";

/** `--write-baseline`. What an earlier baseline says of files and rules outside this run is kept. */
export class BaselineRecorder {
  private readonly earlier: readonly BaselineEntry[] = [];
  private readonly checked = new Map<string, RuleLevels>();
  private root: string | undefined;

  constructor(
    private readonly path: string,
    private readonly terminal: Terminal,
  ) {
    if (!existsSync(path) || readText(path)?.trim() === "") return;
    // A slip such as `--write-baseline main.cpp` must not cost a file.
    const loaded = loadBaseline(path);
    if (!(loaded instanceof Baseline)) {
      throw new UserError(`${terminal.nameOf(path)}: ${loaded.message} Delete the file to write a baseline there.`);
    }
    this.earlier = loaded.entries;
  }

  noteChecked(workspace: Workspace, paths: readonly string[], levels: RuleLevels): void {
    this.root ??= workspace.root;
    for (const path of paths) this.checked.set(path, levels);
  }

  write({ baselineEntries, errors }: FileResult): void {
    const name = this.terminal.nameOf(this.path);
    if (errors.length > 0) throw new UserError(`${name} was not written, because the check is incomplete.`);
    const known = new Set(rules.map(({ id }) => id));
    const kept = this.earlier.filter(
      ({ file, rule }) => known.has(rule) && !this.checked.get(file)?.has(rule) && existsSync(file),
    );
    const entries = [...kept, ...baselineEntries];
    try {
      writeFiles([{ path: this.path, bytes: Buffer.from(writeBaseline(this.path, entries)) }]);
    } catch (error) {
      throw error instanceof WriteError ? new UserError(`Cannot write ${name}: ${error.reason}.`) : error;
    }
    this.terminal.note(`Recorded ${counted(entries.length, "finding")} in ${name}, hints included.`);
    if (!this.root || loadConfiguration(this.root, undefined, {}).baselinePath === this.path) return;
    const setting = JSON.stringify(relativePath(this.root, this.path));
    const settingsFile = this.terminal.nameOf(`${this.root}/${settingsFileName}`);
    this.terminal.note(`To hide them here and in the editor, put { "baseline": ${setting} } in ${settingsFile}.`);
  }
}
