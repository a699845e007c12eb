// The bundled program on extreme files, with every rule on and a heap of 1 GB. docs/limits.md states the limits.
import { expect, test } from "vitest";
import { cli } from "../cli/spawn";
import { folderWith } from "../workspace/folder";

const trap = "void trap() { try { g(); } catch (std::exception e) {} }\n";
const repeated = (count, lineFor) => Array.from({ length: count }, (_, index) => `${lineFor(index)}\n`).join("");

function checked(files) {
  const commandLine = ["check", "--select", "all", "--format", "json", "--jobs", "1"];
  const { stdout, stderr, status } = cli(folderWith(files), commandLine, ["--max-old-space-size=1024"]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
  const report = JSON.parse(stdout);
  const placesOf = (id) => report.findings.filter(({ rule }) => rule === id).map(({ file, line }) => `${file}:${line}`);
  return { ...report, placesOf };
}

test("files past the limits are skipped with their reason, and a file that includes them is checked", () => {
  const extreme = {
    "binary.h": Buffer.from(Array.from({ length: 100_000 }, (_, index) => (index * 97) % 256)),
    "brackets.h": `int x = ${"(".repeat(50_000)}1${")".repeat(50_000)};`,
    "conditionals.h": `${"#if A\n".repeat(5000)}${"#endif\n".repeat(5000)}`,
    "table.h": Buffer.alloc(60_000_000, "0x12,0x34,0x56,0x78,\n"),
    "tokens.h": Buffer.alloc(5_000_000, "1,"),
  };
  const includes = Object.keys(extreme).map((name) => `#include "${name}"\n`);
  const { skipped, placesOf } = checked({ ...extreme, "a.cpp": includes.join("") + trap });
  expect(skipped.map(({ file, reason }) => `${file}: ${reason}`)).toEqual([
    "binary.h: it is binary",
    "brackets.h: its brackets nest more than 256 deep",
    "conditionals.h: its #if directives nest more than 200 deep",
    "table.h: it is larger than the limit of 10 MB",
    expect.stringMatching(/^tokens.h: it has more than [\d,]+ tokens$/),
  ]);
  expect(placesOf("catch-by-value")).toEqual(["a.cpp:6"]);
});

test("the last of 5,000 'else if's is checked, with what flows into it", () => {
  const chain = repeated(5000, (index) => `else if (key == ${index}) { counts[${index}] = key; use(buffer); }`);
  const head = "void f(int key, std::map<int, int>& counts) { int* buffer = new int[3]; if (key < 0) g();";
  const { placesOf, summary } = checked({ "a.cpp": `#include <map>\n${head}\n${chain}else delete buffer; }` });
  expect([placesOf("mismatched-deallocation"), summary.unparsedLines]).toEqual([["a.cpp:5003"], 0]);
});

test("a name that one 'else if' declares is known all the way down the chain", () => {
  const links = repeated(50, (index) => `else if (key == ${index}) g();`);
  const { placesOf } = checked({
    "a.cpp": `void f(int key) { int* p = new int; if (key < 0) g();\n${links}else if (int* p = new int[3]; key) g();\n${links}else delete p; }`,
  });
  expect(placesOf("mismatched-deallocation")).toEqual(["a.cpp:103"]);
});

test("cycles and endless chains cost no finding beside them", () => {
  const uses = (type) => `void f(${type} a, ${type}* p) { a.insert(1); a->g(); delete p; try {} catch (${type}&) {} }`;
  const sources = {
    "alias-cycle.cpp": `typedef A B; typedef B A; template <class T> using F = F<T>; using C = F<A>; ${uses("C")}`,
    "base-cycle.cpp": `struct P; struct Q : P { Q() { g(); } void g(); }; struct P : Q { virtual void g(); }; ${uses("P")}`,
    "endless-template.cpp": `template <class T> struct R : R<R<T>> { R<T*> operator->(); }; ${uses("R<int>")}`,
    "include-cycle.cpp": '#include "one.h"',
    "long-aliases.cpp": `struct T0 {};${repeated(2000, (it) => `typedef T${it} T${it + 1};`)}${uses("T2000")}`,
    "long-bases.cpp": `struct C0 { virtual void g(); };
      ${repeated(500, (it) => `struct C${it + 1} : C${it} { void g(); };`)}${uses("C500")}`,
    "macro-cycle.cpp": `#define X Y\n#define Y X\n#define Z(a) Z(Z(a))\n${uses("X")} int z = Z(X);`,
    "namespace-cycle.cpp": `namespace n = m; namespace m = n; namespace u { using namespace w; }
      namespace w { using namespace u; } ${uses("n::A")} int x = u::y;`,
    "value-cycle.cpp": `const int k = j, j = k; auto one() { return two(); } auto two() { return one(); }
      void f(char* s) { wchar_t b[k]; MultiByteToWideChar(0, 0, s, -1, b, j); auto z = z; z.insert(one()); }`,
  };
  const { findings, skipped } = checked({
    ...Object.fromEntries(Object.entries(sources).map(([name, text]) => [name, `${text}\n${trap}`])),
    "one.h": '#include "two.h"\n#include "one.h"\n',
    "two.h": '#include "one.h"\n',
  });
  const trapped = findings.filter(({ rule }) => rule === "catch-by-value").map(({ file }) => file);
  expect([skipped, trapped]).toEqual([[], Object.keys(sources)]);
});
