import { beforeAll, expect, test } from "vitest";
import { fixAll } from "../../server/src/engine/fix-loop";
import { applyEdits } from "../../server/src/text/edit";
import { startParser } from "../../server/src/workspace/assets";
import { Workspace } from "../../server/src/workspace/workspace";
import { folderWith } from "../workspace/folder";

beforeAll(startParser);

/** Fixes a text in which each key of `editsByWord` is a rule that reports that word. An edit is [start, end, text]. */
function fixed(source, editsByWord, filter = {}) {
  const folder = folderWith({ "a.cpp": source });
  const path = folder.path("a.cpp");
  const workspace = new Workspace(folder.root);
  let checks = 0;
  const check = () => {
    checks++;
    const { text } = workspace.project.file(path).tree;
    const words = [...text.matchAll(/\w+/g)].filter(([word]) => Object.hasOwn(editsByWord, word));
    const findings = words.map(({ 0: rule, index: start }) => {
      const end = start + rule.length;
      const edits = () => editsByWord[rule](start, end, text).map(([start, end, text]) => ({ path, start, end, text }));
      return { rule, path, start, end, fixes: () => [{ title: rule, isSafe: true, edits: edits() }] };
    });
    return { findings, failures: [] };
  };
  const target = { project: workspace.project, check, setDraft: (path, text) => workspace.setDraft(path, text) };
  const result = fixAll(target, [path], filter);
  expect(workspace.project.file(path).tree.text).toBe(source);
  const text = applyEdits(source, result.files[0]?.edits ?? []);
  expect(text).toBe(result.files[0]?.text ?? source);
  return { ...result, text, checks };
}

const becomes = (text) => (start, end) => [[start, end, text]];

test("a fix may bring out another finding", () => {
  expect(fixed("int x = one;", { one: becomes("two"), two: becomes("three") }).text).toBe("int x = three;");
});

test("the filter keeps to one rule", () => {
  expect(fixed("int x = a + b;", { a: becomes("1"), b: becomes("2") }, { rule: "b" }).text).toBe("int x = a + 2;");
});

test("an include that several fixes add is added once, and different ones both", () => {
  const needing = (line) => (start, end, text) => [[start, end, "0"], ...(text.includes(line) ? [] : [[0, 0, line]])];
  const { text } = fixed("int x = a;\nint y = a;\nint z = b;", {
    a: needing("#include <m>\n"),
    b: needing("#include <n>\n"),
  });
  expect(text).toBe("#include <n>\n#include <m>\nint x = 0;\nint y = 0;\nint z = 0;");
});

test("an include that two fixes would add at different places is added once", () => {
  const line = "#include <m>\n";
  const addingAt = (offset) => (start, end, text) => [
    [start, end, "0"],
    ...(text.includes(line) ? [] : [[offset, offset, line]]),
  ];
  const { text } = fixed("// one\nint x = a;\nint y = b;", { a: addingAt(0), b: addingAt(7) });
  expect(text).toBe("#include <m>\n// one\nint x = 0;\nint y = 0;");
});

test("two fixes that close a bracket at one place each get theirs", () => {
  const wrap = (start, end, text) => [
    [start, end, "g(1"],
    [text.indexOf(";"), text.indexOf(";"), ")"],
  ];
  expect(fixed("int x = a + a + 2;", { a: wrap }).text).toBe("int x = g(1 + g(1 + 2));");
});

test("two fixes in one function do not pick the same name", () => {
  const declare = (start, end, text) => [[start, end, `int ${text.includes("it1") ? "it2" : "it1"}; g`]];
  expect(fixed("void f() { a(); a(); }", { a: declare }).text).toBe("void f() { int it1; g(); int it2; g(); }");
});

test("the last use in a function knows that it is the last", () => {
  const convert = (start, end, text) => {
    const setup = text.indexOf("setUp(); ");
    return [[start, end, "g"], ...(text.split("use").length === 2 ? [[setup, setup + 9, ""]] : [])];
  };
  expect(fixed("void f() { setUp(); use(); use(); use(); }", { use: convert }).text).toBe(
    "void f() { g(); g(); g(); }",
  );
});

test("a fix that adds unparsed code is dropped, and the others stay, in a file that already had some", () => {
  const source = (word) =>
    `void e() { x = = ; }\nvoid f() { ${word}(); }\nvoid g() { bad(); }\nvoid h() { ${word}(); }`;
  const { text, dropped, applied } = fixed(source("good"), { good: becomes("fine"), bad: becomes("1 = = ") });
  expect(text).toBe(source("fine"));
  expect([dropped.map(({ rule }) => rule), applied.length]).toEqual([["bad"], 2]);
});

test.for([
  ["undo each other", { a: becomes("b"), b: becomes("a") }],
  ["never remove the finding", { a: becomes("-a") }],
])("a file whose fixes %s is left alone", ([, rules]) => {
  const result = fixed("int x = a;", rules);
  expect(result).toMatchObject({ files: [], applied: [], unsettled: [expect.stringContaining("a.cpp")] });
});

test("hundreds of findings take three checks", () => {
  const source = Array.from({ length: 100 }, (_, index) => `void f${index}() { ${"a(); ".repeat(5)}}\n`).join("");
  const { text, checks } = fixed(source, { a: becomes("b") });
  expect([text, checks]).toEqual([source.replaceAll("a()", "b()"), 3]);
});

test("a fix that frees one in an earlier file is followed through a chain of ten files", () => {
  const names = Array.from({ length: 10 }, (_, index) => `${index}.h`);
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, "int old;"])));
  const paths = names.map(folder.path);
  const workspace = new Workspace(folder.root);
  const isOld = (path) => path !== undefined && workspace.read(path).includes("old");
  const check = (path) => {
    const fix = { title: "Rename", isSafe: true, edits: [{ path, start: 4, end: 7, text: "fresh" }] };
    const isFree = isOld(path) && !isOld(paths[paths.indexOf(path) + 1]);
    return { findings: isFree ? [{ rule: "old", path, start: 4, end: 7, fixes: () => [fix] }] : [], failures: [] };
  };
  const target = { project: workspace.project, check, setDraft: (path, text) => workspace.setDraft(path, text) };
  expect(fixAll(target, paths).applied).toHaveLength(10);
});
