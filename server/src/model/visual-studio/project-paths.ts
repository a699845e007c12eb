import { folderOf, resolvePath } from "../../text/paths";
import { solutionMark, unknownMark, unsetMark } from "./value";
import type { Files } from "./xml";

/** Turns the paths that one project writes into real ones. */
export class ProjectPaths {
  readonly folder: string;
  /** The folders that the solution may lie in, the likeliest first. */
  private readonly solutionFolders: string[];
  private readonly resolved = new Map<string, Map<string, string | undefined>>();

  constructor(
    projectPath: string,
    private readonly files: Files,
    private readonly projectFiles: readonly string[],
    readonly isFolder: (path: string) => boolean,
  ) {
    this.folder = folderOf(projectPath);
    this.solutionFolders = foldersUpFrom(this.folder);
  }

  /** Undefined if the path depends on something unknown. The file need not exist. */
  resolve(written: string, folder = this.folder): string | undefined {
    let known = this.resolved.get(folder);
    if (!known) this.resolved.set(folder, (known = new Map()));
    if (!known.has(written)) known.set(written, this.resolveAfresh(written, folder));
    return known.get(written);
  }

  locate(written: string, folder = this.folder): string | undefined {
    const path = this.resolve(written, folder);
    return path && this.files.locate(path);
  }

  /** The nearest file of a name in a folder or above it. */
  locateAbove(name: string, folder = this.folder): string | undefined {
    for (const ancestor of foldersUpFrom(folder)) {
      const found = this.files.locate(resolvePath(ancestor, name));
      if (found) return found;
    }
    return undefined;
  }

  private resolveAfresh(written: string, folder: string): string | undefined {
    const text = unescaped(written.replaceAll('"', "").trim());
    if (text === "" || text.includes(unknownMark) || text.includes(unsetMark)) return undefined;
    if (text.includes(solutionMark)) return this.inSolution(text.slice(text.lastIndexOf(solutionMark) + 1));
    const path = resolvePath(folder, text);
    // Merely looking at a network share would sign the user in to a server that the project chose.
    return path.startsWith("//") && shareOf(path) !== shareOf(this.folder) ? undefined : path;
  }

  /** Takes the solution's folder to be the nearest one in which the path exists. */
  private inSolution(rest: string): string | undefined {
    for (const folder of this.solutionFolders) {
      const path = resolvePath(folder, `./${rest}`);
      const fixedPart = hasWildcard(path) ? folderOf(path.replace(/[*?].*/, "")) : path;
      if (this.isFolder(fixedPart) || this.files.locate(fixedPart)) return path;
    }
    // A solution need not lie above its projects. A sheet that only one folder holds gives it away.
    const suffix = resolvePath("", `./${rest}`).toLowerCase();
    const [sheet, rival] = this.projectFiles.filter((path) => path.toLowerCase().endsWith(suffix));
    if (!sheet || rival || rest.includes("..")) return undefined;
    this.solutionFolders.unshift(sheet.slice(0, -suffix.length));
    return sheet;
  }
}

/** A folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const top = folder.startsWith("//") ? shareOf(folder).length : 0;
  const folders = [folder];
  for (let above = folder; above.includes("/") && above.length > top;) folders.push((above = folderOf(above)));
  return folders;
}

export function hasWildcard(path: string): boolean {
  return path.includes("*") || path.includes("?");
}

/** MSBuild's wildcards are `?`, `*` and `**` alone: brackets and braces are ordinary characters. */
export function wildcardMatcher(pattern: string): (path: string) => boolean {
  const wildcards: Record<string, string> = { "**/": "(?:[^/]*/)*", "**": ".*", "*": "[^/]*", "?": "[^/]" };
  // No real pattern has this many, and each one multiplies the time that a mismatch takes.
  if (pattern.split(/\*+/).length > 6) return () => false;
  const source = pattern.replace(/\*\*\/|\*\*?|[?.+^${}()|[\]\\]/g, (part) => wildcards[part] ?? `\\${part}`);
  const expression = new RegExp(`^${source}$`, "i");
  return (path) => expression.test(path);
}

/** MSBuild writes a special character as `%3B`. */
export function unescaped(text: string): string {
  return text.replace(/%([2-7][0-9a-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function shareOf(path: string): string {
  return path.split("/", 4).join("/").toLowerCase();
}
