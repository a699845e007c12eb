import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { onTestFinished } from "vitest";
import { toCorePath } from "../../server/src/workspace/os-paths";

/** A temporary folder with these files, which is removed when the test ends. An object is written as JSON. */
export function folderWith(files = {}) {
  const root = toCorePath(realpathSync.native(mkdtempSync(`${tmpdir()}/cpp-gotchas-`)));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    path: (name) => `${root}/${name}`,
    read: (name) => readFileSync(folder.path(name), "utf8"),
    bytes: (name) => readFileSync(folder.path(name)),
    write(name, content) {
      mkdirSync(dirname(folder.path(name)), { recursive: true });
      const isData = typeof content === "string" || Buffer.isBuffer(content);
      writeFileSync(folder.path(name), isData ? content : JSON.stringify(content));
      return folder.path(name);
    },
  };
  for (const [name, content] of Object.entries(files)) folder.write(name, content);
  return folder;
}
