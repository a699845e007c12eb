import { chmodSync, lstatSync, readdirSync, renameSync, statSync, symlinkSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { writeFiles } from "../../server/src/workspace/write-files";
import { folderWith } from "./folder";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
afterEach(() => renameSync.mockReset());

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

/** Makes a file refuse to be replaced, as Windows does while a program holds it open. */
function lock(path, times) {
  const rename = renameSync.getMockImplementation();
  renameSync.mockImplementation((from, to) => {
    if (to.endsWith(path) && times-- > 0) throw Object.assign(new Error("busy"), { code: "EBUSY" });
    rename(from, to);
  });
}

test.for([
  ["a moment is waited for", 2, "new"],
  ["good undoes the rest of its group", Infinity, "old"],
])("a file that is locked for %s", ([, times, text]) => {
  const folder = folderWith({ "a.cpp": "old", "b.h": "old" });
  lock("b.h", times);
  const write = () => writeFiles(["a.cpp", "b.h"].map((name) => ({ path: folder.path(name), bytes, expected })));
  if (text === "new") write();
  else expect(write).toThrow("b.h: another program has locked it");
  expect(readdirSync(folder.root).map(folder.read)).toEqual([text, text]);
});
