import { expect, test } from "vitest";
import { declarations, statements, treeOf } from "./read";

test.each([
  ["#if A\nint a;\n#elif B\nint b;\n#else\nint c;\n#endif", "(var a int) (var b int) (var c int)"],
  [
    "#if 0\ndon't {\n#if X\n#else\n#endif\n#else\nint a;\n#endif\n#if 1\nint b;\n#else\nint c;\n#endif",
    "(var a int) (var b int)",
  ],
  [
    "#ifdef W\nvoid f(long x)\n#else\nvoid f(int x)\n#endif\n{ g(); }",
    "(function f void [(var x long)] {(call g)}) (function f void [(var x int)] {(call g)})",
  ],
  [
    "#ifdef W\nvoid f(long x) {\n#else\nvoid f(int x) {\n#endif\ng(); } int after;",
    "(function f void [(var x long)] {(call g)}) (function f void [(var x int)] {(call g)}) (var after int)",
  ],
  ['#ifdef __cplusplus\nextern "C" {\n#endif\nint a;\n#ifdef __cplusplus\n}\n#endif', "(var a int)"],
  [
    "struct A { int a;\n#if X\nlong\n#else\nshort\n#endif\nb; };",
    "(struct A {(var a int :public) (var b long :public) (var b short :public)})",
  ],
])("among declarations: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  [
    "#ifdef A\na();\n#else\nb();\n#endif\n#ifndef A\nc();\n#endif\n#if defined(A)\nd();\n#endif",
    "(call a) (call d) | (call b) (call c)",
  ],
  ["a();\n#if X\nreturn;\n#endif\nb();", "(call a) (return) (call b) | (call a) (call b)"],
  [
    "#if A\na();\n#if B\nb();\n#else\nc();\n#endif\n#else\nd();\n#endif",
    "(call a) (call b) | (call a) (call c) | (call d)",
  ],
  ["#if defined A && defined B\na();\n#else\nb();\n#endif\n#ifndef B\nc();\n#endif", "(call a) | (call b) (call c)"],
  ["#ifdef D\nwhile (a) {\n#else\nwhile (b) {\n#endif\nc(); }", "(while a {(call c)}) | (while b {(call c)})"],
  ["#ifdef L\nif (a) {\n#endif\nb();\n#ifdef L\n}\n#endif", "(if a {(call b)}) | (call b)"],
  ["#if 0\na();\n#endif\nb();", "(call b)"],
])("in a body: %j", (source, tree) => expect(statements(source)).toBe(tree));

test("each branch's variable has the class that stands in the tree", () => {
  const { members } = treeOf("struct A { int a; } all[] = {\n#if X\n1,\n#else\n2,\n#endif\n};");
  const type = members.find((each) => each.kind === "class");
  const variables = members.filter((each) => each.kind === "variable");
  expect(variables.map((each) => each.type.target.definition === type)).toEqual([true, true]);
});
