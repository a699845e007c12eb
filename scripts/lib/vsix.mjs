import { createVSIX } from "@vscode/vsce";
import { root } from "./npm.mjs";

/** Packs what has been built. */
export function writeVsix(packagePath) {
  return createVSIX({
    cwd: root,
    packagePath,
    dependencies: false, // They are all in the bundles.
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
