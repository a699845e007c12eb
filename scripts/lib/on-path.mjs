import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of the programs that is on the path, or undefined. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffixes = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  const files = names.flatMap((name) => suffixes.map((suffix) => name + suffix));
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find(existsSync);
}

export function findChromium() {
  return onPath("chromium", "chromium-browser", "google-chrome");
}
