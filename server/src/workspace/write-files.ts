import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { describeFileError } from "./read-file";

export interface FileWrite {
  path: string;
  bytes: Uint8Array;
  /** The write is refused unless the file still holds these bytes. */
  expected?: Uint8Array;
}

export class WriteError extends Error {
  constructor(
    readonly path: string,
    /** A clause: "the disk is full". */
    readonly reason: string,
  ) {
    super(`Cannot write ${path}: ${reason}.`);
  }
}

/**
 * Replaces files that belong together, keeping their permissions and the links to them. All are written under other
 * names first and then renamed, so a full disk changes none, and a killed process leaves each one whole.
 */
export function writeFiles(writes: readonly FileWrite[]): void {
  const staged = writes.map((write) => {
    const target = fs.existsSync(write.path) ? fs.realpathSync(write.path) : write.path;
    return { ...write, target, temporary: join(dirname(target), `.cpp-gotchas-${randomBytes(6).toString("hex")}.tmp`) };
  });
  const forEachFile = (step: (file: (typeof staged)[number]) => void): void => {
    for (const file of staged) {
      try {
        step(file);
      } catch (error) {
        for (const { temporary } of staged) if (fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
        throw new WriteError(file.path, describeFileError(error));
      }
    }
  };
  forEachFile(({ target, temporary, bytes }) => stage(target, temporary, bytes));
  forEachFile(({ target, expected }) => {
    if (expected && !fs.readFileSync(target).equals(expected)) throw new Error(changedMeanwhile);
  });
  const replaced: typeof staged = [];
  try {
    forEachFile((file) => {
      rename(file.temporary, file.target);
      replaced.push(file);
    });
  } catch (error) {
    // Windows refuses to replace a file that another program holds open, and only tells when asked to.
    for (const { path, bytes, expected } of replaced) {
      if (expected) writeFiles([{ path, bytes: expected, expected: bytes }]);
    }
    throw error;
  }
}

export const changedMeanwhile = "it changed while it was being checked";

/** A rename would replace a read-only file, and so would root, so the mode is asked too. */
export function isReadOnly(path: string): boolean {
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return (fs.statSync(path).mode & 0o222) === 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOENT";
  }
}

/** Virus scanners and the search indexer hold a new file open for a moment. */
function rename(from: string, to: string): void {
  for (const milliseconds of [10, 40, 150, 300]) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!["EPERM", "EACCES", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
  fs.renameSync(from, to);
}

function stage(target: string, temporary: string, bytes: Uint8Array): void {
  const before = fs.statSync(target, { throwIfNoEntry: false });
  if (before && !before.isFile()) throw new Error("it is not a regular file");
  if (isReadOnly(target)) throw new Error("it is read-only");
  const descriptor = fs.openSync(temporary, "wx", before?.mode);
  try {
    fs.writeFileSync(descriptor, bytes); // Unlike writeSync, it does not stop after a partial write.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
  if (!before) return;
  try {
    fs.chownSync(temporary, before.uid, before.gid);
  } catch {
    // Only root may give a file away.
  }
  fs.chmodSync(temporary, before.mode);
}
