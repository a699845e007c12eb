// `npm test`: installs what is missing, builds, and runs vitest with the arguments given.
import { codeServer, windowsNode } from "./lib/cached-tools.mjs";
import { installMissingPackages, runScript } from "./lib/npm.mjs";
import { findChromium, onPath } from "./lib/on-path.mjs";

installMissingPackages();
// Each is large, and of no use without the system tool that runs it.
if (findChromium()) tryToInstall(codeServer);
if (onPath("wine")) tryToInstall(windowsNode);
runScript("scripts/build.mjs");
runScript("node_modules/vitest/vitest.mjs", ["run", ...process.argv.slice(2)]);

function tryToInstall(tool) {
  try {
    tool.install();
  } catch (error) {
    console.error(`${error.message} The tests that need it will say so.`);
  }
}
