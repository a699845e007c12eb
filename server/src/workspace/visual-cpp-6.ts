import { extensionOf, isInside } from "../text/paths";
import type { Locator } from "./locator";
import { parentOf } from "./os-paths";

const otherBuilds = /^(cmakelists\.txt|(gnu)?makefile.*|meson\.build|configure.*|.*\.(sln|vcx?proj|pro))$/;

/** Whether Visual C++ 6 is all that builds a file, or one build among others. */
export type Role = "none" | "alone" | "beside";

/** Told by the names of the files beside and above a file: its projects and workspaces, or those of its twin for Windows CE. */
export function roleOfVisualCpp6(path: string, root: string, locator: Locator): Role {
  let [hasProject, hasOtherBuild] = [false, false];
  for (let folder = parentOf(path); folder !== undefined && isInside(root, `${folder}/`); folder = parentOf(folder)) {
    for (const name of locator.namesIn(folder)) {
      hasOtherBuild ||= otherBuilds.test(name);
      hasProject ||= ["dsp", "dsw", "vcp", "vcw"].includes(extensionOf(name));
    }
  }
  return !hasProject ? "none" : hasOtherBuild ? "beside" : "alone";
}
