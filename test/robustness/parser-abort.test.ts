import { expect, onTestFinished, test, vi } from "vitest";
import { Parser } from "web-tree-sitter";
import { startParser } from "../../server/src/workspace/assets";
import { Workspace } from "../../server/src/workspace/workspace";
import { functionWith, projectWith } from "../cli/run";

vi.mock("../../server/src/rules/index", () => import("../engine/toy-rules"));

/** Each test needs an expression that was never parsed, and long enough for the parser to report progress in it. */
const longExpression = (length) => `x = ${"a * b + ".repeat(length)}e;`;

/** Unwinds WASM's stack in the middle of the next long parse, as an abort does. */
function abortOnce() {
  const { parse } = Parser.prototype;
  const spy = vi.spyOn(Parser.prototype, "parse").mockImplementation(function (text, oldTree, options) {
    if (text.length < 500) return parse.call(this, text, oldTree, options);
    spy.mockRestore();
    const progressCallback = () => {
      throw new WebAssembly.RuntimeError("Aborted()");
    };
    return parse.call(this, text, oldTree, { progressCallback });
  });
  onTestFinished(() => spy.mockRestore());
}

test("the command line loses one file to an abort, says so and checks the rest", async () => {
  const project = projectWith({
    "a.cpp": functionWith(longExpression(100)),
    "b.cpp": functionWith("x = a ? old() : b;"),
  });
  abortOnce();
  expect(await project.cli("check")).toMatchObject({
    exitCode: 2,
    stdout: expect.stringContaining("b.cpp:2:11: warning:"),
    stderr: expect.stringMatching(/^error: a\.cpp: The analysis failed.*Aborted/),
  });
});

test("the next check of the same file is whole", async () => {
  const project = projectWith({ "a.cpp": functionWith("old();", longExpression(101), "old();") });
  await startParser();
  const workspace = new Workspace(project.root);
  abortOnce();
  expect(() => workspace.check(project.path("a.cpp"))).toThrow("Aborted");
  expect(workspace.check(project.path("a.cpp"))).toMatchObject({ findings: { length: 2 }, unparsed: [] });
});
