import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const program = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Runs the bundled program in a folder. It is ended if it hangs, which a test's own time-out cannot do. */
export function cli(folder, commandLine, nodeOptions = []) {
  const options = { cwd: folder.root, encoding: "utf8", maxBuffer: Infinity, timeout: 280_000 };
  return spawnSync(process.execPath, [...nodeOptions, program, ...commandLine], options);
}
