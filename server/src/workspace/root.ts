import { existsSync } from "node:fs";
import { settingsFileName } from "../engine/settings";
import { childOf, parentOf } from "./os-paths";

/** The nearest folder, from a file or folder upwards, that has a settings file or `.git`. */
export function findRoot(path: string, fallback: string): string {
  return nearestFolderWith(path, [settingsFileName, ".git"]) ?? fallback;
}

export function nearestFolderWith(path: string, names: readonly string[]): string | undefined {
  for (let folder: string | undefined = path; folder !== undefined; folder = parentOf(folder)) {
    if (names.some((name) => existsSync(childOf(folder, name)))) return folder;
  }
  return undefined;
}
