import { statSync } from "node:fs";
import { checkFile } from "../engine/check";
import type { FileReport, RuleLevels } from "../engine/finding";
import type { FixTarget } from "../engine/fix-loop";
import type { Problem } from "../engine/json-document";
import { settingsFileName } from "../engine/settings";
import type { Settings } from "../engine/settings-schema";
import { fileKindOf, type FileKind } from "../knowledge/file-kinds";
import type { FileOptions, Host } from "../model/host";
import { Project } from "../model/project";
import { VisualStudioProjects } from "../model/visual-studio/projects";
import { fileNameOf, isInside } from "../text/paths";
import { cmakeListsName } from "./cmake-lists";
import { compileCommandsName } from "./compile-commands";
import { loadConfiguration, type Configuration, type Overrides } from "./configuration";
import { listFiles, type Listing } from "./discovery";
import { GitIgnores } from "./exclusions";
import { OptionsByFile } from "./file-options";
import { Locator } from "./locator";
import { isMakefile } from "./makefiles";
import { isVisualCpp6Project } from "./old-projects";
import { childOf } from "./os-paths";
import { readFile, type Unreadable } from "./read-file";

export { toCorePath, toOsPath } from "./os-paths";
export { findRoot } from "./root";

export interface WorkspaceOptions {
  /** The editor's `cppGotchas` section, unchecked. */
  editorSettings?: unknown;
  overrides?: Overrides;
}

/** One project on disk, with the editor's unsaved texts laid over it. Every path is a core path. */
export class Workspace implements Host, FixTarget {
  readonly project: Project = new Project(this);
  readonly visualStudio: VisualStudioProjects = new VisualStudioProjects(this);
  private editorSettings: unknown;
  readonly overrides: Overrides;
  private configuration: Configuration;
  private locator: Locator;
  private ignores: GitIgnores;
  private options: OptionsByFile | undefined;
  private listing: Listing | undefined;
  private discovery: Promise<void> | undefined;
  private isListingStale = false;
  private readonly overlays = new Map<string, { text: string; kind: FileKind | undefined }>();
  private readonly drafts = new Map<string, string>();
  /** Every file that was asked for on disk, and why it could not be read if so. */
  private readonly reads = new Map<string, Unreadable | undefined>();

  constructor(
    readonly root: string,
    { editorSettings, overrides = {} }: WorkspaceOptions = {},
  ) {
    this.editorSettings = editorSettings;
    this.overrides = overrides;
    this.configuration = loadConfiguration(root, editorSettings, overrides);
    this.locator = new Locator(root);
    this.ignores = new GitIgnores(root);
  }

  get settings(): Settings {
    return this.configuration.settings;
  }

  /** Every rule that is on, hints included. */
  get levels(): RuleLevels {
    return this.configuration.levels;
  }

  get settingsPath(): string {
    return childOf(this.root, settingsFileName);
  }

  get baselinePath(): string | undefined {
    return this.configuration.baselinePath;
  }

  /** What is wrong in the settings, the baseline and the build files. */
  get problems(): Problem[] {
    const inProjectFiles = this.visualStudio.problems().map(({ path, start, end, reason }) => {
      return { path, message: `This project file is left out: ${reason}.`, span: { start, end } };
    });
    return [...this.settingsProblems, ...this.optionsByFile.problems, ...inProjectFiles];
  }

  /** Those of the problems that make the results differ from what the team asked for. */
  get settingsProblems(): Problem[] {
    return this.configuration.problems;
  }

  /** The files that `discover` found, excluded ones and Visual Studio's included. */
  get paths(): readonly string[] {
    return this.listing?.paths ?? [];
  }

  get unlistedFolders(): readonly Problem[] {
    return this.listing?.problems ?? [];
  }

  /** Lists the project's files and tells the project, which must then be indexed. */
  discover(): Promise<void> {
    this.isListingStale = true;
    return (this.discovery ??= this.listUntilCurrent());
  }

  /** The findings to show for a file. */
  check(path: string, levels = this.levels): FileReport {
    if (this.isExcluded(path)) {
      return { path, findings: [], lineCount: 0, unparsed: [], unparsedLineCount: 0, failures: [] };
    }
    const report = checkFile(this.project, path, levels);
    if (report.skipped) report.skipped = this.whyUnreadable(path)?.reason ?? report.skipped;
    else if (this.project.kindOf(path) === "project") report.skipped = this.visualStudio.problemIn(path)?.reason;
    const all = report.findings;
    report.findings = this.configuration.baseline?.newAmong(this.project, all) ?? all;
    report.hiddenCount = all.length - report.findings.length;
    return report;
  }

  /** Whether `exclude` or a `.gitignore` covers the file. */
  isExcluded(path: string): boolean {
    return this.configuration.excludes(path) || this.ignores.ignoresFile(path);
  }

  whyUnreadable(path: string): Unreadable | undefined {
    return this.overlays.has(path) ? undefined : this.reads.get(path);
  }

  /** Where a path leads once links are followed, if that is in the project. */
  targetInProject(path: string): string | undefined {
    return this.locator.targetInProject(path);
  }

  /** Gives a file an unsaved text. It need not exist on disk; `kind` serves if its name does not tell. */
  setOverlay(path: string, text: string, kind?: FileKind): void {
    const before = this.overlays.get(path);
    if (before?.text === text && before.kind === kind) return;
    this.overlays.set(path, { text, kind });
    if (!before && !this.locator.file(path)) this.project.optionsChanged();
    this.textChanged(path);
  }

  clearOverlay(path: string): void {
    if (!this.overlays.delete(path)) return;
    this.textChanged(path);
    if (this.locator.file(path)) return;
    // An editor makes up new names without end, for untitled files and for old revisions.
    this.project.optionsChanged();
    this.reads.delete(path);
    this.locator.forget(path);
    this.options?.forget(path);
  }

  setDraft(path: string, text: string | undefined): void {
    if (text === undefined) this.drafts.delete(path);
    else this.drafts.set(path, text);
    if (this.visualStudio.changed(path)) this.forgetOptions();
  }

  setEditorSettings(value: unknown): void {
    if (JSON.stringify(value) === JSON.stringify(this.editorSettings)) return;
    this.editorSettings = value;
    this.reconfigure();
  }

  /**
   * Takes note that a file or folder was created, changed or deleted on disk. Texts and settings are current at
   * once, and the list of files when the promise resolves, to whether any findings may have changed.
   */
  async fileChanged(path: string): Promise<boolean> {
    const name = fileNameOf(path);
    if (path === this.settingsPath || path === this.baselinePath) this.reconfigure();
    else if (name === ".gitignore") {
      this.ignores = new GitIgnores(this.root);
      await this.relist();
    } else if (name === compileCommandsName || name === cmakeListsName || isMakefile(name) || isVisualCpp6Project(name))
      this.forgetFolders();
    else return this.sourceChanged(path);
    return true;
  }

  read(path: string): string | undefined {
    const unsaved = this.drafts.get(path) ?? this.overlays.get(path)?.text;
    if (unsaved !== undefined) return unsaved;
    const content = readFile(path, this.settings.encoding);
    this.reads.set(path, "text" in content ? undefined : content);
    return "text" in content ? content.text : undefined;
  }

  locate(path: string): string | undefined {
    return this.overlays.has(path) ? path : this.locator.file(path);
  }

  kindOf(path: string): FileKind | undefined {
    return this.overlays.get(path)?.kind;
  }

  optionsFor(path: string): FileOptions {
    return this.optionsByFile.get(path);
  }

  private get optionsByFile(): OptionsByFile {
    return (this.options ??= new OptionsByFile(this.root, this.settings, this.locator, this.visualStudio));
  }

  private textChanged(path: string): void {
    if (this.visualStudio.changed(path)) this.forgetOptions();
    this.project.changed(path);
  }

  private async sourceChanged(path: string): Promise<boolean> {
    const kind = kindOnDisk(path);
    const affected =
      kind === "file" ? [path] : [...this.reads.keys()].filter((it) => it === path || isInside(path, it));
    const stale = affected.filter((each) => this.reads.has(each));
    const isSource = fileKindOf(path) !== undefined;
    if (kind === "file" && !isSource && stale.length === 0) return false;

    const wasThere = this.locator.file(path) === path || this.paths.some((each) => isInside(path, each));
    const isUnlisted =
      isSource && !this.ignores.ignoresFile(path) && isInside(this.root, path) && !this.paths.includes(path);
    const isNewFolder = kind === "folder" && !this.ignores.ignoresFolder(path);
    const hasMoved =
      kind === "file" ? !wasThere || isUnlisted : isNewFolder || (!kind && (wasThere || stale.length > 0));
    if (hasMoved) this.forgetFolders();
    for (const each of stale) if (!this.overlays.has(each)) this.textChanged(each);
    if (hasMoved) await this.relist();
    return hasMoved || isSource || stale.length > 0;
  }

  private async relist(): Promise<void> {
    if (this.listing || this.discovery) await this.discover();
  }

  private async listUntilCurrent(): Promise<void> {
    try {
      let listing: Listing;
      do {
        this.isListingStale = false;
        listing = await listFiles(this.root, this.ignores, this.locator);
      } while (this.isListingStale);
      const isSame = this.listing?.paths.join("\n") === listing.paths.join("\n");
      this.listing = listing;
      if (isSame) return;
      this.options = undefined;
      this.visualStudio.setPaths(listing.paths);
      this.project.setPaths(listing.paths);
    } finally {
      this.discovery = undefined;
    }
  }

  private reconfigure(): void {
    const { encoding } = this.settings;
    this.configuration = loadConfiguration(this.root, this.editorSettings, this.overrides);
    this.forgetOptions();
    if (encoding !== this.settings.encoding) for (const path of [...this.reads.keys()]) this.textChanged(path);
  }

  private forgetFolders(): void {
    this.locator = new Locator(this.root);
    this.visualStudio.setPaths(this.paths);
    this.forgetOptions();
  }

  private forgetOptions(): void {
    this.options = undefined;
    this.project.optionsChanged();
  }
}

function kindOnDisk(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}
