import { readFileSync, statSync } from "node:fs";
import { decode, type DecodedText } from "../text/encoding";

const megabyte = 1024 * 1024;
const maximumSourceBytes = 10 * megabyte;
/** For baselines and compilation databases. */
export const maximumDataBytes = 256 * megabyte;

export interface FileContent extends DecodedText {
  bytes: Buffer;
}

export interface Unreadable {
  /** A clause: "it is binary". */
  reason: string;
  /** `unfit` is a file that can be opened, but is too large or no text. */
  cause: "missing" | "unfit" | "error";
}

export function readFile(path: string, codePage?: string, limit = maximumSourceBytes): FileContent | Unreadable {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device may never end.
    if (!stats.isFile()) return { reason: "it is not a regular file", cause: "error" };
    if (stats.size > limit) return { reason: `it is larger than the limit of ${limit / megabyte} MB`, cause: "unfit" };
    const bytes = readFileSync(path);
    const decoded = decode(bytes, codePage);
    return decoded ? { ...decoded, bytes } : { reason: "it is binary", cause: "unfit" };
  } catch (error) {
    const isMissing = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    return { reason: describeFileError(error), cause: isMissing ? "missing" : "error" };
  }
}

export function readText(path: string, codePage?: string): string | undefined {
  const content = readFile(path, codePage);
  return "text" in content ? content.text : undefined;
}

const errorClauses: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a cycle",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EROFS: "the disk is read-only",
  EBUSY: "another program has locked it",
};

export function describeFileError(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return errorClauses[code] ?? message;
}
