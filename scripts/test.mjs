// `npm test`: installs what is missing from npm, builds, and runs vitest with the arguments given.
import { installMissingPackages, runScript } from "./lib/npm.mjs";

installMissingPackages();
runScript("scripts/build.mjs");
runScript("node_modules/vitest/vitest.mjs", ["run", ...process.argv.slice(2)]);
