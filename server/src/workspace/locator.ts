import { readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { fileKindOf } from "../knowledge/file-kinds";
import { append } from "../model/multimap";
import { fileNameOf, foldedPath, isInside, relativePath } from "../text/paths";
import { childOf, isWindows, parentOf, toCorePath, withUpperCaseDrive } from "./os-paths";

/** Finds files without regard to case, as Windows does. It lists each folder once. */
export class Locator {
  private readonly files = new Map<string, string | undefined>();
  private readonly folders = new Map<string, string[]>();
  private readonly listings = new Map<string, Map<string, Dirent[]>>();
  private realRoot: string | undefined;

  constructor(private readonly root: string) {}

  /** The true spelling of a file's path. */
  file(path: string): string | undefined {
    const known = this.files.get(path);
    if (known !== undefined || this.files.has(path)) return known;
    const found = this.isOnOtherMachine(path) ? undefined : this.matches(withUpperCaseDrive(path), "file")[0];
    this.files.set(path, found);
    return found;
  }

  forget(path: string): void {
    this.files.delete(path);
  }

  /** The names of a folder's entries, in lower case. */
  namesIn(folder: string): Iterable<string> {
    return this.listingOf(folder).keys();
  }

  /** The names of the folders in a folder, sorted. */
  foldersIn(folder: string): string[] {
    const entries = [...this.listingOf(folder).values()].flat();
    return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
  }

  /** Where a path leads once links are followed, if that is in the project. */
  targetInProject(path: string): string | undefined {
    try {
      this.realRoot ??= toCorePath(realpathSync.native(this.root));
      const real = toCorePath(realpathSync.native(path));
      if (real === this.realRoot) return this.root;
      return isInside(this.realRoot, real) ? childOf(this.root, relativePath(this.realRoot, real)) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Every spelling that exists, the exact one first: `Inc/` and `inc/` can stand side by side. */
  private matches(path: string, kind: "file" | "folder"): string[] {
    const parent = parentOf(path);
    if (parent === undefined) return kind === "folder" ? [path] : [];
    const name = fileNameOf(path);
    return this.foldersAt(parent).flatMap((folder) =>
      (this.listingOf(folder).get(foldedPath(name)) ?? [])
        .toSorted((a, b) => Number(b.name === name) - Number(a.name === name))
        .flatMap((entry) => {
          const found = childOf(folder, entry.name);
          if (kindOfEntry(entry, found) !== kind) return [];
          // A file has one name in the index, or it would seem to be its own duplicate.
          const target = entry.isSymbolicLink() ? this.targetInProject(found) : undefined;
          return target && (kind === "folder" || fileKindOf(target)) ? target : found;
        }),
    );
  }

  private foldersAt(path: string): string[] {
    if (path === this.root || isInside(path, this.root)) return [path];
    if (isWindows && path.toLowerCase() === this.root.toLowerCase()) return [this.root];
    let found = this.folders.get(path);
    if (!found) this.folders.set(path, (found = [...new Set(this.matches(path, "folder"))]));
    return found;
  }

  private listingOf(folder: string): Map<string, Dirent[]> {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    this.listings.set(folder, (listing = new Map()));
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) append(listing, foldedPath(entry.name), entry);
    } catch {
      // A folder that cannot be listed holds nothing to include.
    }
    return listing;
  }

  /** An `#include` must not make Windows connect to a server of its choosing. */
  private isOnOtherMachine(path: string): boolean {
    const serverOf = (each: string): string | undefined => /^\/\/[^/]+/.exec(each)?.[0].toLowerCase();
    return path.startsWith("//") && serverOf(path) !== serverOf(this.root);
  }
}

/** What a folder's entry is or links to. Undefined for a broken link, a pipe or a device. */
export function kindOfEntry(entry: Dirent, path: string): "file" | "folder" | undefined {
  try {
    const target = entry.isSymbolicLink() ? statSync(path) : entry;
    if (target.isDirectory()) return "folder";
    return target.isFile() ? "file" : undefined;
  } catch {
    return undefined;
  }
}
