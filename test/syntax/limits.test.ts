import { expect, test } from "vitest";
import { LimitError, scan, unparsedSpans } from "../../server/src/syntax";
import { descendants } from "../../server/src/syntax/walk";
import { declarations, treeOf } from "./read";

const inBody = (text) => treeOf(`void f() { ${text} }\nint after;`);

test.each([
  ["it is larger than 16 MB", "1,".repeat(30_000_000)],
  ["it has more than 4,000,000 tokens", "1,".repeat(2_100_000)],
  ["its brackets nest more than 256 deep", "(".repeat(50_000)],
  ["its #if directives nest more than 200 deep", "#if A\n".repeat(5000)],
  ["it holds binary data", "MZ\x90\0\x03\0\0\0\x04"],
])("skips a file when %s", (reason, text) => expect(() => scan(text)).toThrow(new LimitError(reason)));

test.each([
  ["if", "if (a) b();" + " else if (a) b();".repeat(4999)],
  ["binary", "x = a" + " + a".repeat(5000) + ";"],
  ["binary", "out" + " << a".repeat(5000) + ";"],
  ["binary", "a" + ", a".repeat(5000) + ";"],
  ["call", "a" + ".b()".repeat(5000) + ";"],
  ["case", "switch (a) {" + " case 1:".repeat(5000) + "; }"],
])("reads a chain of 5,000 nodes of kind %s", (kind, text) => {
  const file = inBody(text);
  expect(unparsedSpans(file)).toEqual([]);
  expect(descendants(file, kind)).toHaveLength(5000);
});

test.each([
  ["prefixes", "x = " + "!".repeat(5000) + "a;"],
  ["assignments", "a = ".repeat(5000) + "a;"],
  ["statements", "while (a) ".repeat(5000) + ";"],
  ["templates", "A<".repeat(900) + "1 +" + ">".repeat(900) + " a;"],
  ["casts", "x = " + "(a)".repeat(5000) + "b;"],
  ["pointers", "int " + "*".repeat(5000) + "a;"],
])("gives up only the statement with endless %s", (_, text) => {
  const file = inBody(text);
  expect(unparsedSpans(file)).toHaveLength(1);
  expect(file.members[1].name.text).toBe("after");
});

test("counts the elements of a long table without reading them", () => {
  expect(declarations(`int a[][2] = {${"{1, -MAX},".repeat(1000)}};`)).toBe(
    "(var a (array (array int 2)) (= {1000 elided}))",
  );
});

test("reads a long table that runs code", () => {
  expect(descendants(treeOf(`int a[] = {${"1,".repeat(1000)} f()};`), "call")).toHaveLength(1);
});

test("stops a macro that doubles itself", () => {
  const levels = Array.from({ length: 60 }, (_, level) => `#define M${level + 1} M${level} M${level}\n`);
  const file = treeOf(`#define M0 int a;\n${levels.join("")}M60;\nM20;\nint after;`);
  expect(file.members.at(-1).name.text).toBe("after");
  expect(file.members.length).toBeLessThan(5000);
});

test("counts the branches past the limit of choices as unparsed", () => {
  const branches = Array.from({ length: 40 }, (_, index) => `#elif N == ${index}\nf();\n`);
  const file = treeOf(`void f() {\n#if 0\n${branches.join("")}#endif\n}`);
  expect(descendants(file, "call")).toHaveLength(32);
  expect(unparsedSpans(file)).toHaveLength(8);
});
