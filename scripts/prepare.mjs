// npm runs this after an install in the checkout, before `npm pack`, and in the clone that it makes of a git URL.
import { existsSync, lstatSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { installMissingPackages, manifest, root, runScript } from "./lib/npm.mjs";

installMissingPackages();
runScript("scripts/build.mjs");
unlinkTemporaryClone();

/**
 * For `npm install --global <git URL>`, npm means to install the clone's dependencies, but passes --global on and
 * links the clone instead. It would then unpack the package through that link, and delete it with the clone.
 */
function unlinkTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix } = process.env;
  if (!isInClone || !prefix) return;
  const link = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest.name);
  const leadsHere = existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === realpathSync(root);
  if (leadsHere) unlinkSync(link);
}
