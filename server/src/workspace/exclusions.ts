import ignore, { type Ignore } from "ignore";
import picomatch from "picomatch";
import { fileNameOf, foldedPath, isInside, relativePath } from "../text/paths";
import { childOf, isWindows, parentOf } from "./os-paths";
import { readText } from "./read-file";
import { nearestFolderWith } from "./root";

const toolFolders = new Set([".git", ".hg", ".svn", ".vs", "node_modules"]);

/** What the `.gitignore` files say. */
export class GitIgnores {
  private readonly patterns = new Map<string, Ignore | undefined>();
  private readonly folders = new Map<string, boolean>();
  /** The highest folder whose `.gitignore` counts. */
  private top: string;

  constructor(private readonly root: string) {
    this.top = nearestFolderWith(root, [".git"]) ?? root;
    // A project that the repository around it ignores as a whole is no part of that repository.
    if (this.ignoresFolder(root)) this.top = root;
    this.folders.clear();
  }

  ignoresFile(path: string): boolean {
    return isInside(this.root, path) && (this.ignoresFolder(parentOf(path)!) || this.matches(path, ""));
  }

  ignoresFolder(path: string): boolean {
    if (path === this.top || !isInside(this.top, path)) return false;
    let isIgnored = this.folders.get(path);
    if (isIgnored === undefined) {
      isIgnored = toolFolders.has(fileNameOf(path)) || this.ignoresFolder(parentOf(path)!) || this.matches(path, "/");
      this.folders.set(path, isIgnored);
    }
    return isIgnored;
  }

  /** The nearest file that speaks of the path decides. */
  private matches(path: string, suffix: string): boolean {
    for (let folder = parentOf(path); folder !== undefined; folder = parentOf(folder)) {
      const verdict = this.patternsIn(folder)?.test(relativePath(folder, path) + suffix);
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (folder === this.top) break;
    }
    return false;
  }

  private patternsIn(folder: string): Ignore | undefined {
    if (!this.patterns.has(folder)) {
      const names = folder === this.top ? [".git/info/exclude", ".gitignore"] : [".gitignore"];
      const text = names.map((name) => readText(childOf(folder, name)) ?? "").join("\n");
      const options = { ignorecase: isWindows || process.platform === "darwin", allowRelativePaths: true };
      this.patterns.set(folder, text.trim() ? ignore(options).add(text) : undefined);
    }
    return this.patterns.get(folder);
  }
}

/** Tests a path against the `exclude` globs. The last one that matches the file or a folder above it decides. */
export function excludeMatcher(root: string, globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.flatMap((written) => {
    const isNegated = written.startsWith("!");
    const glob = written
      .slice(isNegated ? 1 : 0)
      .replaceAll("\\", "/")
      .replace(/\/+$/, "");
    const anchored = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    if (glob === "" || anchored === "") return [];
    // Folders such as "zlib (old)" are likelier than regular-expression groups.
    const literal = foldedPath(anchored).replace(/[()]/g, "\\$&");
    return { isNegated, matches: picomatch([literal, `${literal}/**`], { dot: true, windows: false }) };
  });
  return (path) => {
    if (matchers.length === 0 || !isInside(root, path)) return false;
    const relative = foldedPath(relativePath(root, path));
    return matchers.findLast(({ matches }) => matches(relative))?.isNegated === false;
  };
}
