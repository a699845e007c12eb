import iconv from "iconv-lite";
import { symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { version } from "../../package.json";
import { functionWith, projectWith } from "./run";

vi.mock("../../server/src/rules/index", () => import("../engine/toy-rules"));

const old = functionWith("old();");
const mixed = functionWith("old();", "risky();", "dated();", "plain();");
const withLinks = test.skipIf(process.platform === "win32");

test("JSON has the fields of the contract", async () => {
  const { stdout, stderr, exitCode } = await projectWith({ "src/a.cpp": old, "b.h": "int b;" }).cli(
    "check --format json",
  );
  expect({ exitCode, stderr }).toEqual({ exitCode: 1, stderr: "" });
  expect(JSON.parse(stdout)).toEqual({
    version: 1,
    findings: [
      {
        ...{ rule: "old-call", level: "warning", message: "'old()' is old.", file: "src/a.cpp" },
        ...{ line: 2, column: 3, endLine: 2, endColumn: 6, fixes: [{ title: "Call fresh", safe: true }] },
      },
    ],
    skipped: [],
    summary: { files: 2, lines: 4, unparsedLines: 0 },
  });
});

test.for([
  ["fine();", 0],
  ["dated();", 0],
  ["old();", 1],
  ["risky();", 1],
])("%s exits with %i", async ([statement, code]) => {
  expect((await projectWith({ "a.cpp": functionWith(statement) }).cli("check")).exitCode).toBe(code);
});

test.for([
  ["", {}, ["old-call", "risky-call", "dated-call"]],
  ["--select maps", {}, ["dated-call", "plain-call"]],
  ["--select all --ignore atl,dated-call", {}, ["plain-call"]],
  ["--select old-call --select plain-call", {}, ["old-call", "plain-call"]],
  ["", { atl: "off", "plain-call": "info", "dated-call": "hint" }, ["plain-call"]],
  ["--select old-call", { atl: "off" }, ["old-call"]],
])("'%s' with the rules %j", async ([flags, rules, expected]) => {
  const found = await projectWith({ "a.cpp": mixed, ".cpp-gotchas.json": { rules } }).findings(flags);
  expect(found.map((finding) => finding.split(" ")[1])).toEqual(expected);
});

test.for([
  ["check missing.cpp", "Cannot check 'missing.cpp': there is no such file or folder."],
  ["check --select old-cal", "Unknown rule or topic 'old-cal'. Did you mean 'old-call'?"],
  ["check --ignore mapz", "Did you mean 'maps'?"],
  ["check --select ,", "The list of rules is empty."],
  ["check --std c++15", "c++03, c++11"],
  ["check --format xml", "text, json, sarif, github, msvc"],
  ["check --encoding klingon", "Unknown encoding 'klingon'."],
  ["check --jobs 0", "a whole number from 1 up"],
  ["check --fx", "Did you mean --fix?"],
  ["check --baseline none.json", "none.json: Cannot read the baseline: there is no such file"],
  ["chek", "Did you mean check?"],
  ["explain old", "Did you mean 'old-call'?"],
  ["lsp", "--stdio"],
])("'%s' is refused", async ([commandLine, message]) => {
  const result = await projectWith({ "a.cpp": old }).cli(commandLine);
  expect(result).toMatchObject({ exitCode: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("the version and the table of rules", async () => {
  const { cli } = projectWith({});
  expect(await cli("--version")).toMatchObject({ exitCode: 0, stdout: `${version}\n` });
  expect(JSON.parse((await cli("rules --format json")).stdout)[0]).toEqual({
    id: "old-call",
    topic: "atl",
    level: "warning",
  });
  expect((await cli("rules")).stdout).toMatch(/^plain-call +maps +hint$/m);
});

test("a typo in the settings stops the run before any fix", async () => {
  const project = projectWith({ "lib/a.cpp": old, ".cpp-gotchas.json": '{\n  "exlude": ["lib"]\n}' });
  const stderr = "error: .cpp-gotchas.json:2:3: Unknown key 'exlude'. Did you mean 'exclude'?\n";
  expect(await project.cli("check --fix")).toMatchObject({ exitCode: 2, stderr });
  expect(project.read("lib/a.cpp")).toBe(old);
});

describe("which files", () => {
  test("each is checked once, and named from the working folder", async () => {
    const project = projectWith({ ".git/HEAD": "", "a/My Köln.CPP": old, "b/b.cc": old, "b/notes.txt": old });
    const found = await project.findings(".. b.cc ../b/ --jobs 2", { from: "b" });
    expect(found).toEqual(["../a/My Köln.CPP:2 old-call", "b.cc:2 old-call"]);
  });

  test("each project has its own settings, also one inside another", async () => {
    const project = projectWith({
      "one/.cpp-gotchas.json": { rules: { "old-call": "off" } },
      "one/a.cpp": functionWith("old();", "risky();"),
      "one/inner/.cpp-gotchas.json": { rules: { "risky-call": "off" } },
      "one/inner/a.cpp": functionWith("old();", "risky();"),
      "two/a.cpp": old,
    });
    const expected = ["one/a.cpp:3 risky-call", "one/inner/a.cpp:2 old-call", "two/a.cpp:2 old-call"];
    expect(await project.findings("two one")).toEqual(expected);
    expect(await project.findings()).toEqual(expected);
  });

  test("a named file that is excluded or no C++ is listed as skipped", async () => {
    const project = projectWith({ ".cpp-gotchas.json": { exclude: ["a.cpp"] }, "a.cpp": old, "b.md": old });
    const { stdout, exitCode } = await project.cli("check a.cpp b.md --fix --format json");
    expect(JSON.parse(stdout).skipped).toEqual([
      { file: "a.cpp", reason: expect.stringContaining("exclude") },
      { file: "b.md", reason: expect.stringContaining("extension") },
    ]);
    expect([exitCode, project.read("a.cpp")]).toEqual([0, old]);
  });

  test("an empty folder says so", async () => {
    const stderr = expect.stringContaining("no C or C++ file");
    expect(await projectWith({}).cli("check")).toMatchObject({ exitCode: 0, stderr });
  });

  withLinks("links that form a cycle or give a second name add nothing", async () => {
    const project = projectWith({ "src/a.cpp": old });
    const links = { "src/up": "..", "self.cpp": "self.cpp", "b.cpp": "src/a.cpp", "gone.cpp": "nowhere" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path(name));
    expect(await project.findings()).toEqual(["src/a.cpp:2 old-call"]);
    expect((await project.cli("check self.cpp")).stderr).toContain("its symbolic links form a cycle");
  });

  test("project files add no lines, and a broken one is skipped", async () => {
    const project = projectWith({ "a.cpp": old, "a.vcxproj": "<Project>\n</Project>\n", "b.vcxproj": "<Project>" });
    const { stdout, exitCode } = await project.cli("check --format json");
    expect(exitCode).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      summary: { files: 1, lines: 3 },
      skipped: [{ file: "b.vcxproj", reason: expect.stringContaining("XML") }],
    });
  });
});

describe("never down", () => {
  test("huge and binary files are skipped with their reason", async () => {
    const project = projectWith({ "a.cpp": `#include "huge.h"\n${old}`, "huge.h": "", "data.h": Buffer.alloc(99, 1) });
    truncateSync(project.path("huge.h"), 60_000_000);
    const { stdout, exitCode } = await project.cli("check --format json");
    expect(exitCode).toBe(1);
    expect(JSON.parse(stdout).skipped).toEqual([
      { file: "data.h", reason: "it is binary" },
      { file: "huge.h", reason: "it is larger than the limit of 10 MB" },
    ]);
  });

  test("a rule that throws loses only its own findings", async () => {
    const { stdout, stderr, exitCode } = await projectWith({ "a.cpp": functionWith("explode();", "old();") }).cli(
      "check",
    );
    expect(exitCode).toBe(2);
    expect(stdout).toContain("[old-call]");
    expect(stderr).toMatch(/^error: a\.cpp: The rule 'throwing-rule' failed.*boom/);
  });
});

test.for([
  ["utf-8", true, "表"],
  ["utf-16le", true, "表"],
  ["utf-16be", false, "表"],
  ["windows-1252", false, "café"],
  ["windows-1251", false, "Привет"],
  ["shift_jis", false, "一覧表"],
  ["gbk", false, "中文誠"],
])("%s, mark %s: the same findings, and a fix keeps every other byte", async ([encoding, addBOM, words]) => {
  const encoded = (text) => iconv.encode(text, encoding, { addBOM });
  const source = (name) => encoded(`void f() { // ${words}\r\n\t${name}("${words}");\n\t${name}(); }`);
  const settings = encoded(`// ${words}\r\n{ "rules": { "old-call": "info" } }`);
  const project = projectWith({ "a.cpp": source("old"), ".cpp-gotchas.json": settings });
  expect(await project.findings()).toEqual(["a.cpp:2 old-call", "a.cpp:3 old-call"]);
  expect((await project.cli("check")).exitCode).toBe(0);
  expect(await project.findings("--fix")).toEqual([]);
  expect(project.bytes("a.cpp")).toEqual(source("fresh"));
});

test("a source whose literals hold a protocol's separator is checked", async () => {
  const project = projectWith({ "a.cpp": `const char* fields = "8=A\x019=B\x0110=C\x01";\n${old}` });
  const { skipped, findings } = JSON.parse((await project.cli("check --format json")).stdout);
  expect([skipped, findings.length]).toEqual([[], 1]);
});
