import { setOf } from "../knowledge/words";
import { extensionOf } from "../text/paths";
import type { Locator } from "./locator";
import { isMakefile } from "./makefiles";
import { childOf } from "./os-paths";
import { readText } from "./read-file";

/** The projects and workspaces of Visual C++ 4 to 6, and those and the makefiles of their twin for Windows CE. */
const extensions = setOf("mdp dsp dsw vcp vcw vcn");

/** The first line of a makefile that they export. No later Visual Studio exports one. */
const exportedHeading = /^# Microsoft (Developer Studio|Visual C\+\+) Generated/i;

/** `Makefile.vc6` or `msvc60.mak`. */
const versionInName = /(^|[._-])(ms)?v[cs]60?([._-]|$)/;

/** Where a project keeps its build files apart from its sources. */
const buildFolders = /^((ms)?v[cs][\d._-]*|msdev|visualc|win32|build|make|proj|projects?)$/i;

/** Whether a file, named in lower case, is a project or a makefile for Visual C++ 6 or older. */
export function isForVisualCpp6(folder: string, name: string, locator: Locator): boolean {
  if (extensions.has(extensionOf(name))) return true;
  if (!isMakefile(name)) return false;
  if (versionInName.test(name)) return true;
  const path = /^makefile$|\.mak$/.test(name) ? locator.file(childOf(folder, name)) : undefined;
  return !!path && exportedHeading.test(readText(path) ?? "");
}

/** Whether such a file lies in a folder like `win32` or `build/vc6` below this one. */
export function hasVisualCpp6Folder(parent: string, locator: Locator): boolean {
  const holdsOne = (folder: string): boolean =>
    [...locator.namesIn(folder)].some((name) => isForVisualCpp6(folder, name, locator)) ||
    hasVisualCpp6Folder(folder, locator);
  return locator.foldersIn(parent).some((name) => buildFolders.test(name) && holdsOne(childOf(parent, name)));
}
