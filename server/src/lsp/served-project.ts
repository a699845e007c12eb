import { setTimeout as sleep } from "node:timers/promises";
import type { FileReport } from "../engine/finding";
import { GitIgnores } from "../workspace/exclusions";
import { Workspace } from "../workspace/workspace";
import { DiskWatcher, foldersUnder } from "./disk-watcher";
import type { Log } from "./log";
import type { Scheduler } from "./scheduler";

const sliceMs = 8;
/** How long after indexing began a request still waits for it, since some fixes need the whole project. */
const patienceMs = 3000;
/** A stray file may lie in a home folder or at the top of a drive, which is no project. */
const mostFoldersAroundStrayFile = 500;

/** Going to a definition opens these headers, which the user cannot change. */
const toolchainFolder =
  /^\/usr\/(local\/)?(include|lib)\/|\/(windows kits|microsoft sdks|microsoft visual studio[^/]*|mingw(32|64)?|msys64|[^/]+\.sdk)\//i;

export interface ProjectServices {
  scheduler: Scheduler;
  log: Log;
  onDiskChange(path: string): void;
  onIndexed(): void;
}

export interface ProjectPlace {
  root: string;
  /** Neither the editor nor a settings file or `.git` says that the root is one. */
  isStray: boolean;
  isWatchedByEditor: boolean;
}

/** A workspace that is kept current: indexed in the background, and told of changes on the disk. */
export class ServedProject {
  readonly workspace: Workspace;
  private readonly watcher: DiskWatcher | undefined;
  private readonly reports = new WeakMap<object, Map<string, FileReport>>();
  private readonly listing: Promise<boolean>;
  private indexing: Promise<void> | undefined;
  private patience: Promise<unknown> | undefined;
  private isClosed = false;

  constructor(
    readonly place: ProjectPlace,
    private editorSettings: unknown,
    private readonly services: ProjectServices,
  ) {
    this.workspace = new Workspace(place.root, { editorSettings });
    this.watcher = place.isWatchedByEditor ? undefined : new DiskWatcher(place.root, services.onDiskChange);
    this.listing = this.list();
    void this.indexed();
  }

  get settings(): unknown {
    return this.editorSettings;
  }

  set settings(editorSettings: unknown) {
    this.editorSettings = editorSettings;
    this.workspace.setEditorSettings(editorSettings);
  }

  /** The file's findings, worked out again only if the project has changed. */
  check(path: string): FileReport {
    const { workspace } = this;
    if (workspace.isExcluded(path)) return workspace.check(path);
    if (this.isToolchain) {
      const skipped = "it belongs to a compiler or an SDK";
      return { path, skipped, findings: [], lineCount: 0, unparsed: [], unparsedLineCount: 0, failures: [] };
    }
    // The project replaces its caches on every change.
    const reports = this.reports.get(workspace.project.caches) ?? new Map<string, FileReport>();
    this.reports.set(workspace.project.caches, reports);
    if (!reports.has(path)) reports.set(path, workspace.check(path));
    return reports.get(path)!;
  }

  /** Resolves when every file is in the index. */
  indexed(): Promise<void> {
    if (!this.indexing && !this.workspace.project.isIndexed) {
      this.indexing = this.index().finally(() => (this.indexing = undefined));
      this.patience = Promise.race([this.indexing, sleep(patienceMs, undefined, { ref: false })]);
    }
    return this.indexing ?? Promise.resolve();
  }

  get isWarmingUp(): boolean {
    return this.indexing !== undefined;
  }

  /** Waits for the index, unless that takes long. */
  async warmedUp(): Promise<void> {
    await this.patience;
  }

  /** Resolves to whether any findings may have changed. */
  async fileChanged(path: string): Promise<boolean> {
    const hasEffect = await this.workspace.fileChanged(path);
    void this.indexed();
    return hasEffect;
  }

  close(): void {
    this.isClosed = true;
    this.watcher?.close();
  }

  private get isToolchain(): boolean {
    return this.place.isStray && toolchainFolder.test(`${this.place.root}/`);
  }

  private async list(): Promise<boolean> {
    const { root, isStray } = this.place;
    if (this.isToolchain) return false;
    await this.services.scheduler.turn("background");
    if (isStray && (await hasMoreFolders(root, mostFoldersAroundStrayFile))) {
      this.services.log.info(`Not indexing ${root}. Put a .cpp-gotchas.json at the top of your project.`);
      return false;
    }
    await this.watcher?.start();
    await this.workspace.discover();
    return true;
  }

  private async index(): Promise<void> {
    const { scheduler, log, onIndexed } = this.services;
    const { project, root } = this.workspace;
    if (!(await this.listing)) return;
    while (!project.isIndexed && !this.isClosed) {
      await scheduler.turn("background");
      const deadline = performance.now() + sliceMs;
      log.attempt(`Indexing a file in ${root}`, () => project.index(() => performance.now() > deadline));
    }
    if (this.isClosed) return;
    log.info(`Indexed ${root}: ${this.workspace.paths.length} files.`);
    onIndexed();
  }
}

async function hasMoreFolders(root: string, limit: number): Promise<boolean> {
  const folders = foldersUnder(root, new GitIgnores(root));
  for (let count = 0; count <= limit; count++) if ((await folders.next()).done) return false;
  return true;
}
