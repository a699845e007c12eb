import { isDeepStrictEqual } from "node:util";
import { settingsFileName } from "../engine/settings";
import { fileNameOf, isInside } from "../text/paths";
import { childOf, isWindows, parentOf, toCorePath } from "../workspace/os-paths";
import { findRoot } from "../workspace/root";
import { ServedProject, type ProjectPlace, type ProjectServices } from "./served-project";

/** A folder that is open in the editor. */
export interface Folder {
  path: string;
  /** Its `cppGotchas` section. */
  settings: unknown;
}

/** Which project each file belongs to. Folders with one root and the same settings share a project. */
export class Projects {
  readonly all = new Set<ServedProject>();
  private openFolders: readonly Folder[] = [];
  private settingsElsewhere: unknown;
  private readonly placesByFolder = new Map<string, ProjectPlace>();

  constructor(
    private readonly services: ProjectServices,
    private readonly editorWatchesFolders: boolean,
  ) {}

  get folders(): readonly Folder[] {
    return this.openFolders;
  }

  setFolders(folders: readonly Folder[], settingsElsewhere: unknown): void {
    this.openFolders = folders;
    this.settingsElsewhere = settingsElsewhere;
    this.placesByFolder.clear();
  }

  ofFile(path: string): ServedProject {
    return this.ofFolder(parentOf(path) ?? path);
  }

  ofFolder(path: string): ServedProject {
    const place = this.placeOf(path);
    const settings = this.openFolderAround(path)?.settings ?? this.settingsElsewhere;
    const candidates = [...this.all].filter((project) => isDeepStrictEqual(project.place, place));
    const known = candidates.find((project) => isDeepStrictEqual(project.settings, settings));
    if (known) return known;
    // A project whose settings were changed keeps its index.
    const outdated = candidates.find((project) => !this.isWantedByFolder(project));
    if (outdated) {
      outdated.settings = settings;
      return outdated;
    }
    const created = new ServedProject(place, settings, this.services);
    this.all.add(created);
    return created;
  }

  /** Where a document without a path pretends to be, so that it gets the first folder's settings and headers. */
  standInPath(name: string): string {
    return childOf(this.openFolders[0]?.path ?? toCorePath("/untitled"), name);
  }

  /** Spells the start of a path as its open folder does, since Windows programs disagree on case. */
  respell(path: string): string {
    if (!isWindows) return path;
    const folder = this.openFolders.find((each) => isInside(each.path.toLowerCase(), path.toLowerCase()));
    return folder ? folder.path + path.slice(folder.path.length) : path;
  }

  /** Resolves to whether any findings may have changed. */
  async fileChanged(path: string): Promise<boolean> {
    const hasMovedRoots = [settingsFileName, ".git"].includes(fileNameOf(path)) && this.findRootsAgain();
    const effects = await Promise.all([...this.all].map((project) => project.fileChanged(path)));
    return hasMovedRoots || effects.includes(true);
  }

  /** Frees the projects that hold none of the files, except an open folder's own, which will be needed again. */
  closeAllBut(paths: Iterable<string>): void {
    const used = new Set(Array.from(paths, (path) => this.ofFile(path)));
    for (const project of this.all) {
      if (used.has(project) || this.isWantedByFolder(project)) continue;
      project.close();
      this.all.delete(project);
    }
    if (this.all.size === 0) this.placesByFolder.clear();
  }

  /** Says whether any folder now has another root. */
  private findRootsAgain(): boolean {
    const before = [...this.placesByFolder];
    this.placesByFolder.clear();
    return before.some(([folder, place]) => !isDeepStrictEqual(this.placeOf(folder), place));
  }

  private isWantedByFolder({ place, settings }: ServedProject): boolean {
    return this.openFolders.some((folder) =>
      isDeepStrictEqual([this.placeOf(folder.path), folder.settings], [place, settings]),
    );
  }

  private placeOf(folder: string): ProjectPlace {
    let place = this.placesByFolder.get(folder);
    if (place) return place;
    const declared = findRoot(folder, this.openFolderAround(folder)?.path ?? "");
    const root = declared || folder;
    const isWatchedByEditor = this.editorWatchesFolders && this.openFolderAround(root) !== undefined;
    this.placesByFolder.set(folder, (place = { root, isStray: !declared, isWatchedByEditor }));
    return place;
  }

  /** The innermost one. */
  private openFolderAround(path: string): Folder | undefined {
    return this.openFolders
      .filter((folder) => folder.path === path || isInside(folder.path, path))
      .sort((a, b) => b.path.length - a.path.length)[0];
  }
}
