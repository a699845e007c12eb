// The scripts behind docs/precision.md, on small folders.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders";

const trap = "void f() { try { g(); } catch (std::exception e) {} }\n";

function run(script, ...args) {
  const path = fileURLToPath(new URL(`../../scripts/${script}.mjs`, import.meta.url));
  return spawnSync(process.execPath, [path, ...args], { encoding: "utf8" });
}

function reportOf(findings) {
  return JSON.stringify({ findings, skipped: [], summary: { files: 1, lines: 1, unparsedLines: 0 } });
}

function findingAt(line, rule) {
  return { file: "a.cpp", line, column: 1, level: "warning", message: "Trouble.", rule, fixes: [] };
}

test("diff-findings lists what is gone and what is new", (context) => {
  const oldBuild = `console.log(${JSON.stringify(reportOf([findingAt(9, "weak-hash")]))})`;
  const folder = temporaryFolder(context, { "code/a.cpp": trap, "old/dist/cli.js": oldBuild });
  const { stdout, status } = run("diff-findings", join(folder, "code"), join(folder, "old"));
  expect(stdout).toMatch(/^\+ a\.cpp:1:\d+: warning: .* \[catch-by-value\] \{safe: /m);
  expect(stdout).toContain("- a.cpp:9:1: warning: Trouble. [weak-hash]\n");
  expect(stdout).toContain("catch-by-value: 0 gone, 1 new\nweak-hash: 1 gone, 0 new\n");
  expect(status).toBe(1);
});

test("diff-findings finds no difference between a build and itself", (context) => {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const { stdout, status } = run("diff-findings", temporaryFolder(context, { "a.cpp": trap }), root);
  expect(stdout).toBe("findings 1 -> 1, unparsed lines 0 -> 0, skipped files 0 -> 0\n");
  expect(status).toBe(0);
});

test("diff-findings names a checkout that is not built", (context) => {
  const folder = temporaryFolder(context);
  const { stderr, status } = run("diff-findings", folder, folder);
  expect(stderr).toContain(`Run 'npm run build' in ${folder}`);
  expect(status).toBe(2);
});

test("draw-findings takes 30 of a common rule and all of a rare one", (context) => {
  const common = Array.from({ length: 50 }, (_, index) => findingAt(index + 2, "common"));
  const folder = temporaryFolder(context, {
    "a.cpp": `first();\n${"next();\n".repeat(50)}`,
    "findings.json": reportOf([findingAt(1, "rare"), ...common]),
  });
  const { stdout } = run("draw-findings", join(folder, "findings.json"));
  expect(stdout).toContain("## common (warning): 30 of 50");
  expect(stdout.match(/^> next\(\);$/gm)).toHaveLength(30);
  expect(stdout).toMatch(/## rare \(warning\): 1 of 1\n\n.*a\.cpp:1:1: Trouble\.\n> first\(\);/);
});

test("plant-bugs counts a body that is reached and names one that is not", (context) => {
  const code = "void reached() {}\n// NOLINTNEXTLINE\nvoid hidden() {}\n";
  const folder = temporaryFolder(context, { "a.cpp": code });
  expect(run("plant-bugs", folder).stdout).toBe("missed a.cpp:3: void hidden ( )\nplanted 2, reported 1 (50.00%)\n");
  expect(readFileSync(join(folder, "a.cpp"), "utf8")).toBe(code);
});
