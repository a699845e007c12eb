// npm runs this after an install in the checkout, before `npm pack`, and in the clone that it makes of a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { installMissingPackages, manifest, root, runScript } from "./lib/npm.mjs";

installMissingPackages();
runScript("scripts/build.mjs");
restoreInstallFolder();

/**
 * For `npm install --global <git URL>`, npm means to install the clone's dependencies, but passes --global on and
 * replaces our install folder with a link to the clone. The package would be unpacked there, and deleted with it.
 */
function restoreInstallFolder() {
  const { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix } = process.env;
  if (!isInClone || !prefix) return;
  const link = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", manifest.name);
  const leadsHere = existsSync(link) && lstatSync(link).isSymbolicLink() && realpathSync(link) === realpathSync(root);
  if (!leadsHere) return;
  unlinkSync(link);
  mkdirSync(link);
}
