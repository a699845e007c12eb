import { extensionOf, isInside } from "../text/paths";
import type { Locator } from "./locator";
import { parentOf } from "./os-paths";

const otherBuilds = /^(cmakelists\.txt|(gnu)?makefile.*|meson\.build|configure.*|.*\.(sln|vcx?proj|pro))$/;

/**
 * Whether Visual C++ 6 is all that builds a file: a `.dsp` project or a `.dsw` workspace lies beside or above it, and
 * no file of another build does. Their contents are not read.
 */
export function isBuiltByVisualCpp6(path: string, root: string, locator: Locator): boolean {
  let hasProject = false;
  for (let folder = parentOf(path); folder !== undefined && isInside(root, `${folder}/`); folder = parentOf(folder)) {
    for (const name of locator.namesIn(folder)) {
      if (otherBuilds.test(name)) return false;
      hasProject ||= ["dsp", "dsw"].includes(extensionOf(name));
    }
  }
  return hasProject;
}
