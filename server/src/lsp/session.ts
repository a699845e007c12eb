import type { ClientCapabilities, Connection, InitializeParams, WorkspaceFolder } from "vscode-languageserver";
import { append } from "../model/multimap";
import { Documents } from "./documents";
import type { Log } from "./log";
import { Projects } from "./projects";
import { settingsSection, type InitializationOptions } from "./protocol";
import { Publisher } from "./publisher";
import type { Scheduler } from "./scheduler";
import { pathOfUri } from "./uris";

/** All that the server knows of one editor. */
export class Session {
  readonly capabilities: ClientCapabilities;
  readonly isExtension: boolean;
  readonly projects: Projects;
  readonly documents: Documents;
  readonly publisher: Publisher;
  /** Nothing is checked before the settings are known, or a rule that is off would flash up. */
  configured: Promise<void> = Promise.resolve();
  /** While a request goes through every file, no project is freed. */
  runningJobs = 0;
  private folderUris: string[];
  private pushedSettings: unknown;
  private readonly changedOnDisk = new Set<string>();

  constructor(
    readonly connection: Connection,
    readonly scheduler: Scheduler,
    readonly log: Log,
    { capabilities, initializationOptions, workspaceFolders, rootUri }: InitializeParams,
  ) {
    const options: InitializationOptions = initializationOptions ?? {};
    this.capabilities = capabilities ?? {};
    this.isExtension = options.isExtension === true;
    this.pushedSettings = options.settings;
    this.folderUris = workspaceFolders?.map((folder) => folder.uri) ?? (rootUri ? [rootUri] : []);
    const onDiskChange = (path: string): void => void this.fileChanged(path);
    const onIndexed = (): void => this.publisher.recheckOpenFiles();
    this.projects = new Projects({ scheduler, log, onDiskChange, onIndexed }, this.editorWatchesFiles);
    this.documents = new Documents(this.projects);
    this.publisher = new Publisher(this);
  }

  get editorWatchesFiles(): boolean {
    return this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  }

  changeFolders(added: WorkspaceFolder[], removed: WorkspaceFolder[]): void {
    const kept = this.folderUris.filter((uri) => !removed.some((folder) => folder.uri === uri));
    this.folderUris = [...kept, ...added.map((folder) => folder.uri)];
    this.configure();
  }

  /** Reads the settings again. `pushed` serves for an editor that cannot be asked. */
  configure(pushed?: unknown): void {
    this.pushedSettings = pushed ?? this.pushedSettings;
    this.configured = this.configured.then(async () => {
      const folders = this.folderUris.flatMap((uri) => {
        const path = pathOfUri(uri);
        return path === undefined ? [] : { uri, path };
      });
      const [elsewhere, ...sections] = await this.askForSettings([undefined, ...folders.map(({ uri }) => uri)]);
      this.projects.setFolders(
        folders.map(({ path }, index) => ({ path, settings: sections[index] ?? this.pushedSettings })),
        elsewhere ?? this.pushedSettings,
      );
      this.log.attempt("Applying the settings", () => this.publisher.recheckAll());
    });
  }

  /** A checkout changes hundreds of files, so nothing is checked again until all of them have been taken in. */
  async fileChanged(written: string): Promise<void> {
    const isUnderWay = this.changedOnDisk.size > 0;
    this.changedOnDisk.add(this.projects.respell(written));
    if (isUnderWay) return;
    const effects = new Map<string, Promise<boolean>[]>();
    for (const path of this.changedOnDisk) {
      await this.scheduler.turn("background");
      this.changedOnDisk.delete(path);
      append(effects, path, this.projects.fileChanged(path));
    }
    for (const [path, answers] of effects) {
      if ((await Promise.all(answers)).includes(true)) this.publisher.diskChanged(path);
    }
  }

  private async askForSettings(scopes: (string | undefined)[]): Promise<unknown[]> {
    if (!this.capabilities.workspace?.configuration) return [];
    try {
      const items = scopes.map((scopeUri) => ({ scopeUri, section: settingsSection }));
      const sections: unknown = await this.connection.workspace.getConfiguration(items);
      return Array.isArray(sections) ? sections : [];
    } catch (error) {
      this.log.failure("Asking for the settings", error);
      return [];
    }
  }
}
