import { setOf } from "../knowledge/words";
import { extensionOf, isInside } from "../text/paths";
import type { Locator } from "./locator";
import { parentOf } from "./os-paths";

/** The projects and workspaces of Visual C++ 4 to 6, and of their twin for Windows CE. */
const visualCpp6 = setOf("mdp dsp dsw vcp vcw");

/** Those of C++Builder up to 2006. */
const cppBuilder = setOf("bpr bpk bpg bdsproj");

const buildScripts = /^(cmakelists\.txt|(gnu)?makefile.*|meson\.build|configure.*|.*\.(pro|cbproj))$/;
const visualStudioFiles = /\.(sln|vcx?proj)$/;

/** A project for a compiler from before C++11, in a format that is not read. */
export interface OldProject {
  /** No other build is in sight. */
  isAlone: boolean;
  mayNewGiveNull: boolean;
}

/** Told by the names of the files beside and above a file. */
export function oldProjectAround(path: string, root: string, locator: Locator): OldProject | undefined {
  let [hasProject, hasOtherBuild, mayNewGiveNull] = [false, false, false];
  for (let folder = parentOf(path); folder !== undefined && isInside(root, `${folder}/`); folder = parentOf(folder)) {
    const names = [...locator.namesIn(folder)];
    // A script may build anything below it. A Visual Studio project further up would list the file if it built it.
    hasOtherBuild ||= names.some((name) => buildScripts.test(name) || (!hasProject && visualStudioFiles.test(name)));
    mayNewGiveNull ||= names.some((name) => visualCpp6.has(extensionOf(name)));
    hasProject ||= mayNewGiveNull || names.some((name) => cppBuilder.has(extensionOf(name)));
  }
  return hasProject ? { isAlone: !hasOtherBuild, mayNewGiveNull } : undefined;
}
