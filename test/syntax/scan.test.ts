import { describe, expect, test } from "vitest";
import { scan } from "../../server/src/syntax";
import { hashWord, headsClass, mayMention, mayQualify } from "../../server/src/syntax/outline";
import { descendants, textOf } from "../../server/src/syntax/walk";
import { declarations, treeOf } from "./read";

const wordsOf = (text) =>
  treeOf(text)
    .tokensIn({ start: 0, end: text.length })
    .map((token) => token.text);

test.each([
  ["a>>=b->*c...", ["a", ">>=", "b", "->*", "c", "..."]],
  ["lo\\\r\nng x", ["long", "x"]],
  ["a // b \\\n c \n d /* e */ f", ["a", "d", "f"]],
  ["$a größe 1'000 1e+3", ["$a", "größe", "1'000", "1e+3"]],
  ['R"(\n")" u8"\\"" L\'\\\'\'', ['R"(\n")"', 'u8"\\""', "L'\\''"]],
  ["#error don't\ra\r#pragma x\rb\x1a", ["a", "b"]],
  ['// \ufffd\\\na "\ufffd\\" b', ["a", '"\ufffd\\"', "b"]],
  ["a /* unclosed", ["a"]],
  ['a "unclosed (\nb', ["a", '"unclosed (', "b"]],
  ["\ufeff/* c */ # define A \\\n 1\nb", ["b"]],
])("tokens of %j", (text, words) => expect(wordsOf(text)).toEqual(words));

describe("the outline", () => {
  test("tells which members a file may define, and whether it may derive a class", () => {
    const { outline } = scan("#define D A::open\nA::~A() { shut(); }\nclass B { public: int c : 1; };");
    const qualified = ["open", "A", "shut", "B"].filter((word) => mayQualify(outline, hashWord(word)));
    expect(qualified).toEqual(["open", "A"]);
    expect([outline.mayDerive, scan("struct API B final : A {};").outline.mayDerive]).toEqual([false, true]);
  });

  test("tells which classes a file defines", () => {
    const { outline } = scan(
      "class A; struct API B final : C {}; void f(struct D* d) {} template <class E> class F {};",
    );
    expect([..."ABCDEF"].filter((word) => headsClass(outline, hashWord(word)))).toEqual(["B", "F"]);
  });

  test("has the includes", () => {
    const text =
      '#include <a//b.h>\n#if X\n#include "c\\d.h"\n#endif\nextern "C" {\n#include E\n}\nenum {\n#include "f"\n};';
    expect(scan(text).outline.includes).toMatchObject([
      { name: "a//b.h", isAngled: true, isConditional: false, isNested: false, start: 0, end: 17 },
      { name: "c\\d.h", isAngled: false, isConditional: true, isNested: false },
      { name: undefined, isNested: false },
      { name: "f", isNested: true },
    ]);
  });

  test("has the live definitions", () => {
    const text = "#define A (1)\n#define B(x, ...) x ## y\n#if 0\n#define C\n#endif";
    expect(scan(text).outline.macros).toMatchObject([
      { name: "A", parameters: undefined, replacement: ["(", "1", ")"] },
      { name: "B", parameters: ["x", "..."], replacement: ["x", "##", "y"] },
    ]);
  });

  test("has the words of dead code, and none of comments or literals", () => {
    const { outline } = scan('#if 0\ndead\n#endif\nlive "text" // note');
    const found = ["dead", "live", "text", "note"].filter((word) => mayMention(outline, hashWord(word)));
    expect(found).toEqual(["dead", "live"]);
  });

  test.each([
    ["#ifndef A\n#define A\nint a;\n#endif", "A"],
    ["#if _MSC_VER\n#pragma once\n#endif\n#if !defined(A)\n#define A\nint a;\n#endif", "A"],
    ["#ifndef A\n#define B\nint a;\n#endif", undefined],
    ["#ifndef A\n#define A\n#endif\nint a;", undefined],
    ["int a;\n#ifndef A\n#define A\n#endif", undefined],
    ["#ifndef A\n#define A\nint a;\n#else\nint b;\n#endif", undefined],
    ["#ifndef A\n#define A 8\n#endif\n#define B 9", undefined],
  ])("finds the guard of %j", (text, name) => expect(scan(text).outline.guard?.name).toBe(name));
});

describe("a file", () => {
  const text =
    "#ifndef G\n#define G\n#ifdef X\nint a;\n#else\nint b;\n#endif\n#ifndef X\nint c;\n#endif\nint d;\n#endif";
  const at = (name) => text.indexOf(`int ${name}`);

  test("knows the branches at an offset, without the guard", () => {
    expect(
      treeOf(text)
        .branchesAt(at("b"))
        .map(({ opener, group }) => [opener.name, group.length]),
    ).toEqual([["else", 3]]);
    expect(treeOf(text).branchesAt(at("d"))).toEqual([]);
  });

  test("knows which code one build can hold", () => {
    const pairs = ["ab", "ac", "bc", "ad"].filter(([first, second]) => treeOf(text).canCoexist(at(first), at(second)));
    expect(pairs).toEqual(["bc", "ad"]);
  });

  test("knows its comments and where macros were rewritten", () => {
    const file = treeOf("/* a */ int WINAPI f(); // b\nint g();");
    expect(file.commentsIn({ start: 7, end: file.end })).toEqual([{ start: 24, end: 28 }]);
    expect(file.members.map((member) => file.touchesMacro(member))).toEqual([true, false]);
  });

  test("sees the macros of its includes", () => {
    expect(declarations("local f();", { header: "#define local static int" })).toBe(
      "(function f int [] :static @local)",
    );
  });

  test("gives spans in the text as written", () => {
    const file = treeOf("struct A { afx_msg void f() const /* c */ override; STDMETHOD(G)() { x = (a + b) * c; } };");
    const [first, second] = descendants(file, "function");
    expect(textOf(first)).toBe("afx_msg void f() const /* c */ override;");
    expect(file.text.slice(first.start, first.declaratorEnd)).toBe("afx_msg void f() const");
    expect(textOf(second.name)).toBe("G");
    expect(descendants(file, "binary").map(textOf)).toEqual(["(a + b) * c", "a + b"]);
  });
});
