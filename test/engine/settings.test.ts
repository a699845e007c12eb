import Ajv from "ajv";
import fc from "fast-check";
import { parse } from "jsonc-parser";
import { expect, test, vi } from "vitest";
import {
  editsToTurnOff,
  levelsFrom,
  mergeSettings,
  readEditorSettings,
  readSettings,
} from "../../server/src/engine/settings";
import { publishedSchema } from "../../server/src/engine/settings-schema";
import { applyEdits } from "../../server/src/text/edit";

vi.mock("../../server/src/rules/index", () => import("./toy-rules"));

const everyKey = `// Ours.
{
  "rules": { "atl": "off", "old-call": "error" }, /* why */
  "exclude": ["third_party",],
  "standard": "c++17",
  "includePaths": ["include"],
  "macros": { "API": "", "METHOD(name, ...)": "virtual long name" },
  "guardStyle": "pragma",
  "encoding": "cp932",
  "baseline": "baseline.json",
}`;

test("every key is read, with comments and trailing commas", () => {
  expect(readSettings("s", everyKey)).toEqual({
    problems: [],
    layer: {
      rules: { atl: "off", "old-call": "error" },
      exclude: ["third_party"],
      standard: "c++17",
      includePaths: ["include"],
      macros: { API: "", "METHOD(name, ...)": "virtual long name" },
      guardStyle: "pragma",
      encoding: "cp932",
      baseline: "baseline.json",
    },
  });
});

test.for(["", " \n", "// Nothing yet.\n", "{}"])("%j sets nothing", (text) => {
  expect(readSettings("s", text)).toEqual({ layer: {}, problems: [] });
});

test.for([
  ['{"exlude": []}', '"exlude"', "Unknown key 'exlude'. Did you mean 'exclude'?"],
  ['{"constructor": 1}', '"constructor"', "Unknown key 'constructor'."],
  [
    '{"rules": {"old-cal": "off"}}',
    '"old-cal"',
    "Unknown rule or topic 'old-cal' in 'rules'. Did you mean 'old-call'?",
  ],
  ['{"rules": {"atl": "warn"}}', '"warn"', "'rules.atl' cannot be 'warn'. Did you mean 'warning'?"],
  ['{"rules": {"atl": false}}', "false", `'rules.atl' must be one of: "error", "warning", "info", "hint", "off".`],
  ['{"exclude": "build"}', '"build"', "'exclude' must be a list in [ ]."],
  ['{"exclude": ["a", 3]}', "3", "'exclude[1]' must be a string in double quotes."],
  ['{"standard": "C++17"}', '"C++17"', "'standard' cannot be 'C++17'. Did you mean 'c++17'?"],
  ['{"encoding": "shiftjs"}', '"shiftjs"', "Unknown encoding 'shiftjs'. Did you mean 'shift_jis'?"],
  ['{"macros": {"A=1": ""}}', '"A=1"', "must have the form NAME or NAME(a, b)"],
  ['{"includePaths": ["src\\include"]}', '"src\\include"', "a backslash must be doubled"],
  ['{"includePaths": ["src\\new"]}', '"src\\new"', "a backslash must be doubled"],
  ['{"includePaths": ["src\\tools"]}', '"src\\tools"', "a backslash must be doubled"],
  ['{"exclude": [] "rules": {}}', '"rules"', "Invalid JSON: a ',' is expected."],
  ["[]", "[]", "The settings must be an object in { }."],
])("%s is explained", ([text, culprit, message]) => {
  const { problems } = readSettings("s", text);
  expect(problems).toEqual([{ path: "s", message: expect.stringContaining(message), span: expect.anything() }]);
  expect(text.slice(problems[0].span.start, problems[0].span.end)).toBe(culprit);
});

test("the published schema and the reader agree", () => {
  const validate = new Ajv({ keywords: ["allowComments", "allowTrailingCommas"] }).compile(publishedSchema);
  const wrong = ['{"exlude": []}', '{"rules": {"atl": "warn"}}', '{"rules": {"x": "off"}}', '{"macros": {"A=1": ""}}'];
  for (const text of [everyKey, ...wrong]) {
    expect([validate(parse(text)), readSettings("s", text).problems.length === 0]).toEqual(
      Array(2).fill(text === everyKey),
    );
  }
});

test("the valid entries beside a typo still count", () => {
  expect(readSettings("s", '{"standard": "c++20", "exlude": []}').layer).toEqual({ standard: "c++20" });
});

test("the editor's own keys and unset values are passed over", () => {
  const section = { guidance: true, standard: "auto", encoding: "", baseline: null, exclude: ["a"] };
  expect(readEditorSettings(section)).toEqual({ layer: { exclude: ["a"] }, problems: [] });
});

test("a later layer wins, and an unset flag changes nothing", () => {
  const layers = [
    { standard: "c++11", exclude: ["a"], macros: { A: "1", B: "1" } },
    { standard: "c++17", exclude: ["b"], macros: { B: "2" } },
    { standard: undefined },
  ];
  expect(mergeSettings(layers)).toEqual({
    standard: "c++17",
    exclude: ["b"],
    macros: { A: "1", B: "2" },
    rules: {},
    includePaths: [],
  });
});

test("a rule wins over its topic, but only within one layer", () => {
  const levels = levelsFrom([
    { rules: { "dated-call": "error" } },
    { rules: { "old-call": "hint", atl: "off", maps: "warning", headers: "off" } },
  ]);
  expect(Object.fromEntries(levels)).toEqual({ "old-call": "hint", "dated-call": "warning", "plain-call": "warning" });
});

test.for([
  ["", '{\n  "rules": {\n    "old-call": "off"\n  }\n}\n'],
  ['{ "rules": { "old-call": "error" /* why */ } }', '{ "rules": { "old-call": "off" /* why */ } }'],
  [
    '{\r\n\t// Ours.\r\n\t"rules": {\r\n\t\t"maps": "off"\r\n\t}\r\n}\r\n',
    '{\r\n\t// Ours.\r\n\t"rules": {\r\n\t\t"old-call": "off",\r\n\t\t"maps": "off"\r\n\t}\r\n}\r\n',
  ],
  [
    '{\n  "rules": {\n    "maps": "off" // Why.\n  }\n}',
    '{\n  "rules": {\n    "old-call": "off",\n    "maps": "off" // Why.\n  }\n}',
  ],
  [
    '{\n  "standard": "c++17" // Why.\n}',
    '{\n  "rules": {\n    "old-call": "off"\n  },\n  "standard": "c++17" // Why.\n}',
  ],
])("a rule is turned off in %j", ([before, after]) => {
  expect(applyEdits(before, editsToTurnOff(before, "old-call"))).toBe(after);
});

test("a file of comments alone keeps them and stays valid", () => {
  const after = applyEdits("// Ours.", editsToTurnOff("// Ours.", "old-call"));
  expect(after).toContain("// Ours.");
  expect(readSettings("s", after)).toEqual({ layer: { rules: { "old-call": "off" } }, problems: [] });
});

test.for(['{"rules": ', '{"rules": 3}', "[]"])("%s is not edited", (text) => {
  expect(editsToTurnOff(text, "old-call")).toBeUndefined();
});

test("a file in mid-typing gives settings or a problem with a place", () => {
  const offset = fc.nat(everyKey.length);
  const property = fc.property(offset, offset, (cut, resume) => {
    const text = everyKey.slice(0, cut) + everyKey.slice(resume);
    const { layer, problems } = readSettings("s", text);
    expect(mergeSettings([layer]).exclude).toBeInstanceOf(Array);
    for (const { span } of problems) expect(span.start).toBeLessThanOrEqual(text.length);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(readSettings("s", "[".repeat(100_000)).problems[0].message).toContain("nested too deeply");
});
