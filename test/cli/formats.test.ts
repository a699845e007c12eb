import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { expect, test, vi } from "vitest";
import { Terminal } from "../../server/src/cli/terminal";
import { toOsPath } from "../../server/src/workspace/os-paths";
import { functionWith, projectWith } from "./run";

vi.mock("../../server/src/rules/index", () => import("../engine/toy-rules"));
vi.mock("../../server/src/workspace/assets", async (original) => {
  const { parseArticle } = await import("../../server/src/engine/articles");
  const markdown = `# Calls\n\n## old-call\n\nIt is \`old\`. ${"Very.\n".repeat(20)}[More](https://example.com/a_(b)).\n\n\`\`\`cpp\nfresh();\n\`\`\`\n\n## risky-call\n\nRisky.`;
  return { ...(await original()), articleOf: (topic) => parseArticle(topic, markdown) };
});

const files = {
  "a.cpp": functionWith("old();", "risky();", "dated();", "old();", "spanning();"),
  "a.h": "int a;\n",
};
const hostile = { "a,b%.cpp": functionWith('old("\x1b[2J\u202e {0} [x](1) 100%",\n::error());') };
const plainTerminal = { isTTY: true, environment: { NO_COLOR: "1" } };

test("piped text has one line a finding, no colour, and a summary by rule", async () => {
  expect((await projectWith(files).cli("check")).stdout).toMatchInlineSnapshot(`
    "a.cpp:2:3: warning: 'old()' is old. [old-call]
    a.cpp:3:3: error: 'risky()' is risky. [risky-call]
    a.cpp:4:3: info: 'dated()' is dated. [dated-call]
    a.cpp:5:3: warning: 'old()' is old. [old-call]
    a.cpp:6:3: warning: It needs the header. [spanning-call]
      a.h:1:1: note: Here.

    rule           level    found  safe fix  unsafe fix
    old-call       warning      2         2           0
    dated-call     info         1         1           0
    risky-call     error        1         0           1
    spanning-call  warning      1         1           0

    5 findings in 2 files (8 lines): 1 error, 3 warnings, 1 info.
    4 can be fixed with --fix. 1 more can be fixed with --fix --unsafe-fixes.
    'cpp-gotchas explain old-call' tells why, and what to write instead.
    "
  `);
});

test("a terminal gets colour and code frames", async () => {
  const project = projectWith({ "a.cpp": 'void f() {\n\tg("表",\told());\n}' });
  const { stdout } = await project.cli("check", { isTTY: true });
  expect(stdout).toContain("\x1b[33mwarning:");
  expect(stripVTControlCharacters(stdout)).toContain(
    ['    2 |     g("表", old());', "      |             ^^^", "  fix: Call fresh"].join("\n"),
  );
  expect((await project.cli("check", plainTerminal)).stdout).toBe(stripVTControlCharacters(stdout));
  expect((await project.cli("check", { environment: { FORCE_COLOR: "1" } })).stdout).toBe(stdout);
});

test("a terminal gets the message wrapped, and the code of a related place", async () => {
  const project = projectWith({
    "a.cpp": functionWith("spanning();", `old(${"first, ".repeat(6)}last);`),
    "a.h": "int a;",
  });
  const { stdout } = await project.cli("check", { ...plainTerminal, columns: 50 });
  expect(stdout.slice(0, stdout.indexOf("\nrule "))).toMatchInlineSnapshot(`
    "a.cpp:2:3: warning: spanning-call
      It needs the header.
        2 |   spanning();
          |   ^^^^^^^^^^
      a.h:1:1: Here.
        1 | int a;
          | -
      fix: Declare it

    a.cpp:3:3: warning: old-call
      'old(first, first, first, first, first, first,
      last)' is old.
        3 |   old(first, first, first, first, firs…
          |   ^^^
      fix: Call fresh
    "
  `);
});

test.for([
  [{ "a.vcxproj": "<Project/>" }, "1 project file"],
  [{ "a.vcxproj": "<Project/>", "a.cpp": "int a;\n".repeat(1200) }, "1 file (1,200 lines) and 1 project file"],
])("the summary counts project files apart", async ([files, scope]) => {
  expect((await projectWith(files).cli("check")).stdout).toBe(`No findings in ${scope}.\n`);
});

test("the summary says how many findings the baseline hides", async () => {
  const { cli } = projectWith(files);
  await cli("check --write-baseline b.json");
  expect((await cli("check --baseline b.json")).stdout).toContain("The baseline hides 5 older findings.");
});

test("a long line is cut around the finding", async () => {
  const filler = "a(); ".repeat(500);
  const { stdout } = await projectWith({ "a.cpp": functionWith(`${filler}old(); ${filler}`) }).cli(
    "check",
    plainTerminal,
  );
  const [, , code, marks] = stdout.split("\n");
  expect(code.length).toBeLessThan(80);
  expect(code.slice(marks.indexOf("^"), marks.length)).toBe("old");
});

test("progress shows on a terminal alone, and is wiped before output", () => {
  const written = (isTTY) => {
    vi.useFakeTimers();
    let text = "";
    const stream = { isTTY, write: (data) => (text += data) };
    const terminal = new Terminal("/", stream, stream, {});
    vi.advanceTimersByTime(1000);
    terminal.progress(() => "Checking");
    terminal.print("done");
    vi.useRealTimers();
    return text;
  };
  expect(written(true)).toBe("\rChecking\x1b[K\r\x1b[Kdone");
  expect(written(false)).toBe("done");
});

test("explain prints a rule's section or a topic's article, wrapped on a terminal", async () => {
  const { cli } = projectWith({});
  const section = (await cli("explain old-call")).stdout;
  expect(section).toMatch(/^# old-call \(warning, topic atl\)\n\nIt is `old`\. [^#]*\n\n```cpp\nfresh\(\);\n```\n$/);
  expect((await cli("explain atl")).stdout).toContain("Risky.");
  const lines = (await cli("explain old-call", plainTerminal)).stdout.split("\n");
  expect(lines).toContain("    fresh();");
  expect(lines.join(" ").match(/Very\./g)).toHaveLength(20);
  expect(lines.join(" ")).toContain("More <https://example.com/a_(b)>.");
  expect(Math.max(...lines.map((line) => line.length))).toSatisfy((widest) => widest > 70 && widest < 80);
});

test("GitHub annotations", async () => {
  const lines = (await projectWith(files).cli("check --format github")).stdout.split("\n");
  expect(lines[0]).toBe("::warning file=a.cpp,line=2,endLine=2,col=3,endColumn=6,title=old-call::'old()' is old.");
  expect(lines.map((line) => line.split(" ")[0])).toEqual([
    "::warning",
    "::error",
    "::notice",
    "::warning",
    "::warning",
    "",
  ]);
});

test("Visual Studio's error list", async () => {
  const project = projectWith(files);
  const path = toOsPath(project.path("a.cpp"));
  expect((await project.cli("check --format msvc")).stdout.split("\n").slice(0, 3)).toEqual([
    `${path}(2,3): warning old-call: 'old()' is old.`,
    `${path}(3,3): error risky-call: 'risky()' is risky.`,
    `${path}(4,3): message dated-call: 'dated()' is dated.`,
  ]);
});

test.for(["text", "github", "msvc"])("a user's text cannot break out of %s", async (format) => {
  const { cli } = projectWith(hostile);
  const { stdout } = await cli(`check --format ${format}`);
  expect(stdout.split("\n")[0]).toMatch(/\\u001b\[2J\\u202e.*::error.* is old\./);
  const onTerminal = (await cli(`check --format ${format}`, plainTerminal)).stdout;
  expect([...stdout, ...onTerminal].filter((character) => "\x1b\u202e".includes(character))).toEqual([]);
  if (format === "github") expect(stdout).toMatch(/^::warning file=a%2Cb%25\.cpp,.*100%25",%0A::error/);
});

test("SARIF holds to its schema", async () => {
  const schemaUrl = new URL(
    "../../node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
    import.meta.url,
  );
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const validate = ajv.compile(JSON.parse(readFileSync(schemaUrl, "utf8")));
  const project = projectWith({
    ...files,
    ...hostile,
    "data.h": Buffer.alloc(99),
    "z.cpp": functionWith("explode();"),
  });
  const log = JSON.parse((await project.cli("check --format sarif")).stdout);
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, version: "2" })).toBe(false);

  const [{ results, tool, invocations }] = log.runs;
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map(({ ruleId }) => ruleId));
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%2Cb%25.cpp", uriBaseId: "%SRCROOT%" },
    region: { startLine: 2, startColumn: 3, endLine: 2, endColumn: 6 },
  });
  expect(tool.driver.rules[0]).toMatchObject({ id: "old-call", shortDescription: { text: "It is `old`." } });
  expect(results[0].message.text).toContain("{{0}} \\[x\\](1)");
  expect(results.at(-1).fixes[0].artifactChanges.map((it) => it.artifactLocation.uri)).toEqual(["a.cpp", "a.h"]);
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ level: "note" }, { level: "error" }] },
  ]);
});
