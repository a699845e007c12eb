import { execFileSync } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { Workspace } from "../../server/src/workspace/workspace";
import { need } from "../support/tools";
import { functionWith, projectWith } from "./run";

vi.mock("../../server/src/rules/index", () => import("../engine/toy-rules"));

const source = functionWith("a();", "old();", "b();", "c();", "old();", "d();");
const old = functionWith("old();");

async function recorded(files) {
  const project = projectWith({ ...files, ".cpp-gotchas.json": { baseline: "baseline.json" } });
  expect((await project.cli("check --write-baseline baseline.json")).exitCode).toBe(0);
  return project;
}

test.for([
  ["nothing changes", source, []],
  ["lines move", `#include <map>\n\nint x;\n${source}`, []],
  ["line ends and indents change", source.replaceAll("\n", "\r\n").replaceAll("  ", "\t"), []],
  ["a comment is added", source.replace("old();", "old( ); // Später."), []],
  ["the neighbours change", functionWith("old();", "old();"), []],
  ["the function is renamed", source.replace("f()", "g()"), []],
  ["the same line is added above", source.replace("a();", "x();\nold();\na();"), [3]],
  ["the same line is added between", source.replace("b();", "b();\nold();"), [5]],
  ["a copy of the function is added above", source.replace("f()", "g()") + source, [3, 6]],
  ["one is fixed and one is added in another function", `${source.replace("old", "fresh")}void g() {\nold();\n}`, [10]],
  ["the line changes", source.replace("old()", "old(1)"), [3]],
])("when %s", async ([, after, lines]) => {
  const project = await recorded({ "a.cpp": source });
  project.write("a.cpp", after);
  expect(await project.findings()).toEqual(lines.map((line) => `a.cpp:${line} old-call`));
});

test("the stored format", async () => {
  expect((await recorded({ "src/a.cpp": old })).read("baseline.json")).toMatchInlineSnapshot(`
    "{
      "version": 1,
      "findings": [
        {"file":"src/a.cpp","function":"f","rule":"old-call","line":"734b8236","above":"fd82f661","below":"f80c48a8"}
      ]
    }
    "
  `);
});

test("the editor hides the same findings, and hints too", async () => {
  const project = await recorded({ "a.cpp": functionWith("old();", "plain();") });
  const workspace = new Workspace(project.root);
  workspace.setOverlay(project.path("a.cpp"), functionWith("dated();", "old();", "plain();"));
  expect(workspace.check(project.path("a.cpp")).findings.map(({ rule }) => rule)).toEqual(["dated-call"]);
});

test("--baseline works from any folder and after the project has moved", async () => {
  const project = projectWith({ "before/src/a.cpp": old });
  const { stderr } = await project.cli("check --write-baseline b.json", { from: "before" });
  expect(stderr).toContain('put { "baseline": "b.json" } in .cpp-gotchas.json');
  renameSync(project.path("before"), project.path("after"));
  expect(await project.findings("--baseline ../b.json", { from: "after/src" })).toEqual([]);
});

test("--fix leaves recorded findings alone, and --no-baseline shows them", async () => {
  const project = await recorded({ "a.cpp": old });
  expect(await project.findings("--fix")).toEqual([]);
  expect(await project.findings("--no-baseline")).toEqual(["a.cpp:2 old-call"]);
});

test("writing again renews what was checked, drops deleted files and keeps the rest", async () => {
  const both = functionWith("old();", "risky();");
  const project = await recorded({ "a.cpp": both, "b.cpp": old, "c.cpp": old });
  project.write("a.cpp", functionWith("risky();"));
  rmSync(project.path("c.cpp"));
  await project.cli("check a.cpp --select old-call --write-baseline baseline.json");
  const entries = JSON.parse(project.read("baseline.json")).findings.map(({ file, rule }) => `${file} ${rule}`);
  expect(entries).toEqual(["a.cpp risky-call", "b.cpp old-call"]);
});

test("a file that is no baseline is not overwritten, nor is a baseline by an incomplete run", async () => {
  const project = await recorded({ "a.cpp": old });
  const before = project.read("baseline.json");
  expect((await project.cli("check --write-baseline a.cpp")).exitCode).toBe(2);
  expect(project.read("a.cpp")).toBe(old);
  project.write("a.cpp", functionWith("explode();"));
  expect((await project.cli("check --write-baseline baseline.json")).exitCode).toBe(2);
  expect(project.read("baseline.json")).toBe(before);
});

test.for([
  ['{"version": 2, "findings": []}', "format version 2, which needs a newer cpp-gotchas"],
  ['{"version": 1, "findings": [{"file": "a"}]}', "Entry 1 of this baseline needs"],
  ['{"version": 1, "findings": [\n<<<<<<< HEAD\n]}', "b.json:2:1: Invalid JSON: a merge conflict is not resolved."],
  ["null", "This is not a baseline"],
])("%j is explained", async ([text, message]) => {
  const result = await projectWith({ "a.cpp": old, "b.json": text }).cli("check --baseline b.json");
  expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) });
});

test("git merges two branches that each fixed a file", async (context) => {
  const git = need(context, "git");
  const project = await recorded({ "a.cpp": old, "b.cpp": old, "c.cpp": old, "d.cpp": old });
  for (const [branch, fixed] of Object.entries({ ours: "a.cpp", theirs: "c.cpp" })) {
    project.write(fixed, "");
    await project.cli(`check --write-baseline ${branch}.json`);
    project.write(fixed, old);
  }
  execFileSync(git, ["merge-file", "ours.json", "baseline.json", "theirs.json"], { cwd: project.root });
  expect(await project.findings("--baseline ours.json")).toEqual(["a.cpp:2 old-call", "c.cpp:2 old-call"]);
});
