// What the scripts that study findings on a folder of real code have in common.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";

/** The JSON report on a folder, by the CLI that is built in a checkout. Exits if the check is not done in full. */
export function reportOn(folder, checkout, select) {
  const cli = resolve(join(checkout, "dist", "cli.js"));
  if (!existsSync(cli)) fail(`${cli} is missing. Run 'npm run build' in ${checkout} first.`);
  const command = [cli, "check", ".", "--select", select, "--no-baseline", "--format", "json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0 && status !== 1) fail(`The check of ${folder} by ${cli} failed:\n${stderr}`);
  return JSON.parse(stdout);
}

export function requireFolder(path) {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) fail(`${path} is not a folder.`);
}

export function fail(message) {
  console.error(message);
  process.exit(2);
}
