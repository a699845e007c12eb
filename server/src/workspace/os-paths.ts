import { resolve } from "node:path";

export const isWindows = process.platform === "win32";

/** The core's name for a path: absolute, with forward slashes and an upper-case drive letter. */
export function toCorePath(osPath: string): string {
  if (!isWindows) return resolve(osPath);
  const plain = osPath.replace(/^\\\\\?\\UNC\\/, "\\\\").replace(/^\\\\\?\\/, "");
  return withUpperCaseDrive(resolve(plain).replaceAll("\\", "/")).replace(/(?<!:)\/$/, "");
}

export function toOsPath(corePath: string): string {
  return isWindows ? corePath.replaceAll("/", "\\") : corePath;
}

export function withUpperCaseDrive(path: string): string {
  return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** Undefined for the top of a file system, drive or share. */
export function parentOf(path: string): string | undefined {
  if (/^(\/|[A-Za-z]:\/|\/\/[^/]+\/[^/]+)$/.test(path) || !path.includes("/")) return undefined;
  const parent = path.slice(0, path.lastIndexOf("/"));
  return parent === "" || /^[A-Za-z]:$/.test(parent) ? `${parent}/` : parent;
}

export function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}
