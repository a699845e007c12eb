// `npm run package`: builds, and writes the VSIX to the path given or to the project's folder.
import { join, resolve } from "node:path";
import { installMissingPackages, manifest, root, runScript } from "./lib/npm.mjs";

installMissingPackages();
runScript("scripts/build.mjs");
const { writeVsix } = await import("./lib/vsix.mjs");
await writeVsix(resolve(process.argv[2] ?? join(root, `${manifest.name}-${manifest.version}.vsix`)));
