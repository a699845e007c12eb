import { watch, type FSWatcher } from "node:fs";
import { readdir } from "node:fs/promises";
import { isInside } from "../text/paths";
import { GitIgnores } from "../workspace/exclusions";
import { childOf, toCorePath } from "../workspace/os-paths";

/** Each watched folder uses up one of the system's watches, of which Linux may have as few as 8,192. */
const mostWatchedFolders = 4000;

/** Tells of files that are created, changed or deleted, where the editor does not. */
export class DiskWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private isClosed = false;

  constructor(
    private readonly root: string,
    private readonly onChange: (path: string) => void,
  ) {}

  async start(): Promise<void> {
    // On Linux, Node imitates a recursive watch with one for every file, ignored ones too.
    if (process.platform === "linux") await this.watchTree(this.root);
    else this.watchFolder(this.root, true);
  }

  close(): void {
    this.isClosed = true;
    for (const watcher of this.watchers.values()) watcher.close();
  }

  private async watchTree(top: string): Promise<void> {
    for await (const folder of foldersUnder(top, new GitIgnores(this.root))) {
      if (this.isClosed || this.watchers.size >= mostWatchedFolders) return;
      this.watchFolder(folder, false);
    }
  }

  private watchFolder(folder: string, recursive: boolean): void {
    if (this.isClosed || this.watchers.has(folder)) return;
    try {
      const watcher = watch(folder, { recursive, persistent: false }, (event, name) => {
        if (name) void this.report(toCorePath(childOf(folder, name)), event === "rename" && !recursive);
      });
      this.watchers.set(
        folder,
        watcher.on("error", () => watcher.close()),
      );
    } catch {
      // The folder is gone or closed to us, and so holds nothing that we read.
    }
  }

  private async report(path: string, mayBeFolder: boolean): Promise<void> {
    if (mayBeFolder) {
      // A watch stays with a folder that is moved or deleted, and not with its name.
      for (const [folder, watcher] of this.watchers.has(path) ? this.watchers : []) {
        if (folder !== path && !isInside(path, folder)) continue;
        watcher.close();
        this.watchers.delete(folder);
      }
      await this.watchTree(path);
    }
    if (!this.isClosed) this.onChange(path);
  }
}

/** A folder and those in it that git does not ignore, the nearest first. Nothing if it is no folder. */
export async function* foldersUnder(top: string, ignores: GitIgnores): AsyncGenerator<string> {
  const folders = [top];
  for (const folder of folders) {
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => undefined);
    if (!entries || ignores.ignoresFolder(folder)) continue;
    yield folder;
    for (const entry of entries) if (entry.isDirectory()) folders.push(childOf(folder, entry.name));
  }
}
