import { URI } from "vscode-uri";
import { fileNameOf } from "../text/paths";
import { toCorePath, toOsPath } from "../workspace/os-paths";

/** The core's path for a URI, or undefined if it names nothing on a disk. */
export function pathOfUri(uri: string): string | undefined {
  const parsed = URI.parse(uri);
  // An untitled file has a whole path if it is to be saved there.
  const isOnDisk = parsed.scheme === "file" || (parsed.scheme === "untitled" && parsed.path.startsWith("/"));
  return isOnDisk ? toCorePath(parsed.with({ scheme: "file" }).fsPath) : undefined;
}

export function uriOfPath(path: string): string {
  return URI.file(toOsPath(path)).toString();
}

/** A file name for a document that has no path. It keeps the extension, and is not the name of a real file. */
export function standInName(uri: string): string {
  const { scheme, path } = URI.parse(uri);
  return scheme === "untitled" ? fileNameOf(path) : encodeURIComponent(uri);
}
