import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { writeFiles } from "../../server/src/workspace/write-files";
import { folderWith } from "./folder";

const bytes = Buffer.from("new");
const expected = Buffer.from("old");

test.skipIf(process.platform === "win32")("permissions and links stay", () => {
  const folder = folderWith({ "real.cpp": "old" });
  chmodSync(folder.path("real.cpp"), 0o767);
  symlinkSync("real.cpp", folder.path("link.cpp"));
  writeFiles([{ path: folder.path("link.cpp"), bytes, expected }]);
  expect(folder.read("real.cpp")).toBe("new");
  expect(statSync(folder.path("real.cpp")).mode & 0o777).toBe(0o767);
  expect(lstatSync(folder.path("link.cpp")).isSymbolicLink()).toBe(true);
});

test.for([
  ["it changed while it was being checked", (folder) => folder.write("b.h", "theirs")],
  ["it is read-only", (folder) => chmodSync(folder.path("b.h"), 0o444)],
])("no file of a group is written if %s", ([reason, spoil]) => {
  const folder = folderWith({ "a.cpp": "old", "b.h": "old" });
  spoil(folder);
  const writes = ["a.cpp", "b.h"].map((name) => ({ path: folder.path(name), bytes, expected }));
  expect(() => writeFiles(writes)).toThrow(`${folder.path("b.h")}: ${reason}`);
  expect(folder.read("a.cpp")).toBe("old");
  expect(folder.read("b.h")).not.toBe("new");
  expect(readdirSync(folder.root).sort()).toEqual(["a.cpp", "b.h"]);
});
