import { DiagnosticSeverity, type Diagnostic } from "vscode-languageserver";
import type { FileReport } from "../engine/finding";
import { editorSettingsName } from "../engine/settings";
import { fileKindOf } from "../knowledge/file-kinds";
import { isInside } from "../text/paths";
import { readText } from "../workspace/read-file";
import type { Workspace } from "../workspace/workspace";
import { toDiagnostics } from "./diagnostics";
import type { OpenFile } from "./documents";
import { diagnosticSource, methods, type FileStatus } from "./protocol";
import type { Priority } from "./scheduler";
import type { Session } from "./session";
import { analysedText, rangeOf, sourceText } from "./source-text";
import { uriOfPath } from "./uris";

/** Keeps the editor's diagnostics in step with the files. */
export class Publisher {
  /** What the editor shows, by URI, so that a re-check that finds the same sends nothing. */
  private readonly shown = new Map<string, { version: number | undefined; diagnostics: Diagnostic[] }>();
  private readonly queued = new Set<string>();
  /** Once the workspace has been checked, its files keep their findings while closed. */
  private listsClosedFiles = false;
  private readonly closedWithFindings = new Set<string>();
  private settingsWithProblems = new Set<string>();

  constructor(private readonly session: Session) {}

  edited(uri: string): void {
    void this.checkOpenFile(uri, "typing");
    this.recheckOpenFiles();
  }

  closed(uri: string, path: string | undefined): void {
    this.send(uri, []);
    if (path !== undefined && this.listsClosedFiles) void this.recheckClosedFile(path);
    this.recheckOpenFiles();
    void this.tidyUp();
  }

  recheckOpenFiles(): void {
    for (const uri of this.session.documents.uris) void this.checkOpenFile(uri, "idle");
  }

  recheckAll(): void {
    this.recheckOpenFiles();
    for (const path of this.closedWithFindings) void this.recheckClosedFile(path);
    void this.tidyUp();
  }

  diskChanged(changed: string): void {
    const kind = fileKindOf(changed);
    if (kind === undefined || kind === "project") return this.recheckAll();
    this.recheckOpenFiles();
    if (this.listsClosedFiles) void this.recheckClosedFile(changed);
    if (kind === "source" || kind === "c") return;
    for (const path of this.closedWithFindings) {
      const { project } = this.session.projects.ofFile(path).workspace;
      if (project.kindOf(path) !== "project" && project.includes.closureOf(path).has(changed))
        void this.recheckClosedFile(path);
    }
  }

  /** Publishes a file's findings for the Problems panel, which leaves out hints, and returns their number. */
  list(path: string): number {
    const { documents, projects, log } = this.session;
    const { workspace } = projects.ofFile(path);
    const levels = new Map([...workspace.levels].filter(([, level]) => level !== "hint"));
    this.listsClosedFiles = true;
    const diagnostics =
      log.attempt(`Checking ${path}`, () => {
        documents.layOver(workspace);
        return this.diagnosticsOf(workspace, workspace.check(path, levels));
      }) ?? [];
    workspace.project.trim();
    if (documents.at(path)) return diagnostics.length;
    if (diagnostics.length > 0) this.closedWithFindings.add(path);
    else this.closedWithFindings.delete(path);
    this.send(uriOfPath(path), diagnostics);
    return diagnostics.length;
  }

  clearClosedFiles(): void {
    this.listsClosedFiles = false;
    for (const path of this.closedWithFindings) this.withdrawClosed(path);
    void this.tidyUp();
  }

  /** False if the same work is already waiting, and will see whatever has changed since. */
  private async turnFor(work: string, priority: Priority): Promise<boolean> {
    const key = `${priority} ${work}`;
    if (this.queued.has(key)) return false;
    this.queued.add(key);
    await this.session.configured;
    await this.session.scheduler.turn(priority);
    return this.queued.delete(key);
  }

  private async checkOpenFile(uri: string, priority: Priority): Promise<void> {
    const { documents, scheduler, connection, log, isExtension } = this.session;
    const document = (await this.turnFor(uri, priority)) ? documents.get(uri) : undefined;
    if (!document) return;
    const { version } = document;
    const skipped = "an internal error occurred";
    const { diagnostics, status } = log.attempt(`Checking ${uri}`, () => this.examine(documents.file(uri)!)) ?? {
      diagnostics: [],
      status: { uri, skipped, unparsed: [], unparsedLineCount: 0, failedRules: [], settingsProblems: [] },
    };
    // An edit that arrived meanwhile has moved the places.
    await scheduler.turn("typing");
    if (documents.get(uri) !== document || document.version !== version) return;
    this.send(uri, diagnostics, version);
    if (isExtension) void connection.sendNotification(methods.fileStatus, status);
    void this.tidyUp();
  }

  private examine({ document, path, project }: OpenFile): { diagnostics: Diagnostic[]; status: FileStatus } {
    const { workspace } = project;
    const report = project.check(path);
    this.withdrawClosed(path);
    const status: FileStatus = {
      uri: document.uri,
      skipped: workspace.isExcluded(path) ? "it is excluded or ignored by git" : report.skipped,
      unparsed: report.unparsed.map((span) => rangeOf(analysedText(workspace.project, path), span)),
      unparsedLineCount: report.unparsedLineCount,
      failedRules: report.failures.map((failure) => failure.rule),
      settingsProblems: workspace.settingsProblems.map((problem) => problem.message),
    };
    return { diagnostics: this.diagnosticsOf(workspace, report), status };
  }

  private diagnosticsOf(workspace: Workspace, { path, findings, failures, skipped }: FileReport): Diagnostic[] {
    const { log } = this.session;
    for (const { rule, error } of failures) log.failure(`The rule ${rule} on ${path}`, error);
    if (skipped && workspace.whyUnreadable(path)?.cause !== "missing") log.warn(`Skipped ${path}: ${skipped}.`);
    return toDiagnostics(this.session, workspace.project, findings);
  }

  private async recheckClosedFile(path: string): Promise<void> {
    if (!(await this.turnFor(`closed ${path}`, "idle")) || !this.listsClosedFiles) return;
    const { projects } = this.session;
    const isInWorkspace = projects.folders.some((folder) => isInside(folder.path, path));
    if (isInWorkspace && fileKindOf(path)) this.list(path);
    else this.withdrawClosed(path);
  }

  private withdrawClosed(path: string): void {
    if (this.closedWithFindings.delete(path)) this.send(uriOfPath(path), []);
  }

  private async tidyUp(): Promise<void> {
    if (!(await this.turnFor("tidy up", "idle"))) return;
    const { projects, documents, runningJobs } = this.session;
    if (runningJobs === 0) projects.closeAllBut([...documents.paths, ...this.closedWithFindings]);
    for (const { workspace } of projects.all) workspace.project.trim();
    this.showSettingsProblems();
  }

  private showSettingsProblems(): void {
    const { projects, log } = this.session;
    const workspaces = Array.from(projects.all, (project) => project.workspace);
    for (const { path, message } of workspaces.flatMap((each) => each.problems)) log.warn(`${path}: ${message}`);
    const inFiles = new Map<string, Diagnostic[]>();
    for (const { settingsProblems } of workspaces) {
      for (const path of new Set(settingsProblems.map((problem) => problem.path))) {
        const text = path === editorSettingsName ? undefined : readText(path);
        if (text === undefined) continue;
        const diagnostics = settingsProblems
          .filter((problem) => problem.path === path)
          .map(({ message, span = { start: 0, end: 0 } }) => ({
            range: rangeOf(sourceText(text), span),
            severity: DiagnosticSeverity.Error,
            source: diagnosticSource,
            message,
          }));
        inFiles.set(path, diagnostics);
      }
    }
    for (const path of [...this.settingsWithProblems, ...inFiles.keys()]) {
      this.send(uriOfPath(path), inFiles.get(path) ?? []);
    }
    this.settingsWithProblems = new Set(inFiles.keys());
  }

  private send(uri: string, diagnostics: Diagnostic[], version?: number): void {
    const shown = this.shown.get(uri) ?? { version: undefined, diagnostics: [] };
    if (shown.version === version && JSON.stringify(shown.diagnostics) === JSON.stringify(diagnostics)) return;
    if (version === undefined && diagnostics.length === 0) this.shown.delete(uri);
    else this.shown.set(uri, { version, diagnostics });
    void this.session.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
