import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileKindOf } from "../knowledge/file-kinds";
import { isInside } from "../text/paths";
import type { Overrides } from "../workspace/configuration";
import { isWindows, parentOf } from "../workspace/os-paths";
import { describeFileError } from "../workspace/read-file";
import { findRoot, toCorePath, Workspace } from "../workspace/workspace";
import type { Notice } from "./results";
import { UserError, type Terminal } from "./terminal";

/** The files that a command line names, by project. A file belongs to its nearest root, as it does in the editor. */
export class Targets {
  readonly byProject = new Map<Workspace, Set<string>>();
  /** Paths that were named but are not checked. */
  readonly skipped: Notice[] = [];
  readonly unlistedFolders: Notice[] = [];
  private readonly workspaces = new Map<string, Workspace>();
  private readonly roots = new Map<string, string>();

  constructor(
    private readonly overrides: Overrides,
    private readonly terminal: Terminal,
  ) {}

  /** The projects that were opened, whether or not they have files to check. */
  get opened(): Workspace[] {
    return [...this.workspaces.values()];
  }

  async add(written: readonly string[]): Promise<void> {
    const given = written.map((name) => {
      const path = toCorePath(resolve(this.terminal.folder, name));
      return { path, isFolder: isFolder(path, name) };
    });
    const folders = given.filter((each) => each.isFolder).map(({ path }) => path);
    for (const { path, isFolder } of given) {
      const own = isFolder ? path : parentOf(path)!;
      const outermost = folders.reduce((best, folder) => (isInside(folder, best) ? folder : best), own);
      let workspace = await this.open(findRoot(own, outermost));
      if (!isFolder) this.addFile(workspace, workspace.locate(path) ?? path);
      else {
        const folder = workspace.targetInProject(path);
        if (!folder) workspace = await this.open(path); // A link that leads out of the project.
        await this.addFolder(workspace, folder ?? path);
      }
    }
  }

  private addFile(workspace: Workspace, path: string): void {
    if (!fileKindOf(path)) this.skip(path, "its extension is not one of C, C++ or a Visual Studio project");
    else if (workspace.isExcluded(path)) this.skip(path, "'exclude' or a .gitignore covers it");
    else this.filesOf(workspace).add(path);
  }

  private async addFolder(outer: Workspace, folder: string): Promise<void> {
    const paths = outer.paths.filter((path) => isInside(folder, path) && !outer.isExcluded(path));
    if (paths.length === 0) this.skip(folder, "it has no C or C++ file that 'exclude' and .gitignore let through");
    for (const path of paths) {
      const workspace = await this.open(this.rootOf(parentOf(path)!, outer.root));
      if (workspace === outer || !workspace.isExcluded(path)) this.filesOf(workspace).add(path);
    }
    for (const { path, message } of outer.unlistedFolders) {
      if (!isInside(folder, `${path}/`) || outer.isExcluded(path)) continue;
      this.unlistedFolders.push({ file: this.terminal.nameOf(path), reason: message });
    }
  }

  private rootOf(folder: string, fallback: string): string {
    if (!this.roots.has(folder)) this.roots.set(folder, findRoot(folder, fallback));
    const root = this.roots.get(folder)!;
    return isInside(fallback, root) ? root : fallback;
  }

  private async open(root: string): Promise<Workspace> {
    const key = isWindows ? root.toLowerCase() : root;
    let workspace = this.workspaces.get(key);
    if (!workspace) {
      this.workspaces.set(key, (workspace = new Workspace(root, { overrides: this.overrides })));
      await workspace.discover();
    }
    return workspace;
  }

  private filesOf(workspace: Workspace): Set<string> {
    if (!this.byProject.has(workspace)) this.byProject.set(workspace, new Set());
    return this.byProject.get(workspace)!;
  }

  private skip(path: string, reason: string): void {
    this.skipped.push({ file: this.terminal.nameOf(path), reason });
  }
}

function isFolder(path: string, written: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    const advice = written.includes("*") ? " Wildcards are not expanded; name a folder." : "";
    throw new UserError(`Cannot check '${written}': ${describeFileError(error)}.${advice}`);
  }
}
