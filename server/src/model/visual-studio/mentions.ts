import { extensionOf, fileNameOf, folderOf, isInside, resolvePath } from "../../text/paths";
import { append } from "../multimap";
import { hasWildcard, unescaped } from "./project-paths";
import type { Files } from "./xml";

export function isProjectPath(path: string): boolean {
  const extension = extensionOf(path);
  return extension === "vcxproj" || extension === "vcproj";
}

const mention =
  /(?:<(?:ClCompile|ClInclude|None|Import)\s[^<]*?\b(?:Include|Project)|RelativePath|InheritedPropertySheets)\s*=\s*("[^"]*"|'[^']*')/gi;

/**
 * Which projects may list or import a file. Any project may list any file, and parsing hundreds to answer for one
 * would delay the first result, so a scan of their text narrows them down. It may name too many; evaluation decides.
 */
export class Mentions {
  // The keys are in lower case.
  private readonly byPath = new Map<string, string[]>();
  private readonly byFolder = new Map<string, string[]>();
  private readonly byName = new Map<string, string[]>();
  /** Wildcards and names that come from properties, with what is known of the files that they mean. */
  private readonly vague: { owner: string; folder: string; extension: string; isImport: boolean }[] = [];
  private readonly projects: string[];

  constructor(projectFiles: readonly string[], files: Files) {
    this.projects = projectFiles.filter(isProjectPath);
    for (const owner of projectFiles) {
      for (const match of files.read(owner)?.matchAll(mention) ?? []) {
        const isImport = /^(<import|inherited)/i.test(match[0]);
        for (const written of match[1]!.slice(1, -1).split(/(?<!&#?\w+);/)) this.add(owner, written, isImport);
      }
    }
  }

  /** The projects that may list a file or import a sheet, themselves or through their sheets. Sorted. */
  projectsNaming(path: string, isSheet: boolean): string[] {
    const owners = new Set(this.ownersOf(path, isSheet));
    for (const owner of owners)
      if (!isProjectPath(owner)) for (const next of this.ownersOf(owner, true)) owners.add(next);
    return [...owners].filter(isProjectPath).sort();
  }

  /** The projects that name some file in a folder outright. */
  projectsListingIn(folder: string): readonly string[] {
    return this.byFolder.get(folder.toLowerCase()) ?? [];
  }

  private ownersOf(path: string, isSheet: boolean): string[] {
    const key = path.toLowerCase();
    const extension = extensionOf(key);
    const vague = this.vague.filter(
      (it) => it.isImport === isSheet && key.startsWith(it.folder) && (!it.extension || it.extension === extension),
    );
    const isImplied = fileNameOf(key).startsWith("directory.build.");
    return [
      ...(this.byPath.get(key) ?? []),
      ...(this.byName.get(fileNameOf(key)) ?? []),
      ...vague.map(({ owner }) => owner),
      ...(isImplied ? this.projects.filter((project) => isInside(folderOf(path), project)) : []),
    ];
  }

  private add(owner: string, written: string, isImport: boolean): void {
    if (isImport && /Microsoft\.Cpp\./i.test(written)) return;
    const text = unescaped(written.trim());
    const path = resolvePath(folderOf(owner), text).toLowerCase();
    const name = fileNameOf(text.replaceAll("\\", "/").replace(/\$\(\w*(Dir|Directory)\)/gi, "/")).toLowerCase();
    // A sheet's items are relative to the project that imports it.
    const isAnchored = !/[$@&]/.test(text) && (isImport || isProjectPath(owner));
    if (hasWildcard(path) || /[$@&()]/.test(name)) {
      const extension = /\.(\w+)$/.exec(name)?.[1] ?? "";
      this.vague.push({ owner, folder: isAnchored ? path.replace(/[*?].*/, "") : "", extension, isImport });
    } else if (isAnchored) {
      append(this.byPath, path, owner);
      if (!isImport && this.byFolder.get(folderOf(path))?.at(-1) !== owner)
        append(this.byFolder, folderOf(path), owner);
    } else append(this.byName, name, owner);
  }
}
