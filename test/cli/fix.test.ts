import iconv from "iconv-lite";
import { execFileSync } from "node:child_process";
import { chmodSync, lstatSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { fixAll } from "../../server/src/engine/fix-loop";
import { startParser } from "../../server/src/workspace/assets";
import { saveFixes } from "../../server/src/workspace/save-fixes";
import { Workspace } from "../../server/src/workspace/workspace";
import { need } from "../support/tools";
import { functionWith, projectWith } from "./run";

vi.mock("../../server/src/rules/index", () => import("../engine/toy-rules"));

const old = functionWith("old();");
const spanning = { "a.cpp": functionWith("spanning();"), "a.h": "int a;\n" };
const withLinks = test.skipIf(process.platform === "win32");

test("--fix applies the safe fixes and reports what remains; --unsafe-fixes applies the rest", async () => {
  const project = projectWith({ "a.cpp": functionWith("old(old());", "risky();", "plain();") });
  const { stdout, stderr, exitCode } = await project.cli("check --fix");
  expect([exitCode, stderr]).toEqual([1, "Applied 2 fixes in 1 file.\n"]);
  expect(stdout).toContain("a.cpp:3:3: error:");
  expect(project.read("a.cpp")).toBe(functionWith("fresh(fresh());", "risky();", "plain();"));
  expect((await project.cli("check --fix --unsafe-fixes")).exitCode).toBe(0);
  expect(project.read("a.cpp")).toBe(functionWith("fresh(fresh());", "calm();", "plain();"));
});

test("a fix may span files", async () => {
  const project = projectWith(spanning);
  expect(await project.findings("a.cpp --fix")).toEqual([]);
  expect(project.read("a.h")).toBe("void fine();\nint a;\n");
});

test("a fix that spans files is not begun if one is read-only, and the others are still made", async () => {
  const project = projectWith({ ...spanning, "a.cpp": functionWith("spanning();", "old();") });
  chmodSync(project.path("a.h"), 0o444);
  const stderr = expect.stringContaining("error: a.h: Not fixed: it is read-only.");
  expect(await project.cli("check --fix")).toMatchObject({ exitCode: 2, stderr });
  expect([project.read("a.cpp"), project.read("a.h")]).toEqual([functionWith("spanning();", "fresh();"), "int a;\n"]);
});

test("no fix reaches into an excluded file", async () => {
  const project = projectWith({ ...spanning, ".cpp-gotchas.json": { exclude: ["*.h"] } });
  expect(await project.findings("--fix")).toEqual(["a.cpp:2 spanning-call"]);
  expect(project.read("a.h")).toBe("int a;\n");
});

test("a file that changed meanwhile is kept, and so is its partner", async () => {
  const project = projectWith({ ...spanning, "b.cpp": old });
  await startParser();
  const workspace = new Workspace(project.root);
  const result = fixAll(workspace, [project.path("a.cpp"), project.path("b.cpp")]);
  project.write("a.h", "int b;\n");
  const saved = saveFixes(workspace, result);
  expect(saved.errors).toMatchObject([{ path: project.path("a.h"), reason: expect.stringContaining("changed") }]);
  expect(saved.paths).toEqual([project.path("b.cpp")]);
  expect([project.read("a.cpp"), project.read("a.h")]).toEqual([spanning["a.cpp"], "int b;\n"]);
});

withLinks("a link is followed within the project, and never out of it", async () => {
  const project = projectWith({ "outside.cpp": old, "app/real.cpp": old });
  symlinkSync("../outside.cpp", project.path("app/out.cpp"));
  symlinkSync("real.cpp", project.path("app/in.cpp"));
  const stderr = expect.stringContaining("app/out.cpp: Not fixed: it lies outside the project.");
  expect(await project.cli("check --fix app/in.cpp app/out.cpp")).toMatchObject({ exitCode: 2, stderr });
  expect([project.read("outside.cpp"), project.read("app/real.cpp")]).toEqual([old, functionWith("fresh();")]);
  expect(lstatSync(project.path("app/in.cpp")).isSymbolicLink()).toBe(true);
});

test("--diff prints a patch and changes nothing", async () => {
  const project = projectWith({ "a.cpp": old });
  expect(await project.cli("check --diff")).toMatchObject({
    exitCode: 1,
    stdout: "--- a/a.cpp\n+++ b/a.cpp\n@@ -1,3 +1,3 @@\n void f() {\n-  old();\n+  fresh();\n }\n",
    stderr: "Would apply 1 fix in 1 file.\n",
  });
  expect(project.read("a.cpp")).toBe(old);
});

test("git applies the patch to the bytes that --fix writes, also from a subfolder", async (context) => {
  const git = need(context, "git");
  const files = {
    "src/crlf.cpp": old.replaceAll("\n", "\r\n"),
    "src/no break.cpp": "void f() { old(); }",
    "src/Köln/mark.cpp": `\ufeff${old}`,
    "src/legacy.cpp": iconv.encode(functionWith('old("一覧表");'), "shift_jis"),
    "src/wide.cpp": iconv.encode(old, "utf-16le", { addBOM: true }),
    "src/a.cpp": spanning["a.cpp"],
    "src/a.h": "",
    ...(process.platform !== "win32" && { 'src/odd"\n.cpp': old }),
  };
  const [patched, fixed] = [projectWith(files), projectWith(files)];
  execFileSync(git, ["init", "-q"], { cwd: patched.root });
  const input = (await patched.cli("check --diff", { from: "src" })).bytes;
  execFileSync(git, ["-c", "core.autocrlf=false", "apply", "--whitespace=nowarn"], { cwd: patched.path("src"), input });
  expect(await fixed.findings("--fix")).toEqual([]);
  for (const name of Object.keys(files)) expect(patched.bytes(name), name).toEqual(fixed.bytes(name));
});
