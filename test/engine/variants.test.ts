import { beforeAll, expect, test } from "vitest";
import { startParser } from "../../server/src/workspace/assets";
import { findingsIn } from "../support/cases";

beforeAll(startParser);

const releasing = (first, second) =>
  `void f() { char* p;\n#ifdef PLAIN\np = ${first};\n#else\np = ${second};\n#endif\ndelete[] p; }`;

test.for([
  ["every build has the trap", releasing("(char*)malloc(9)", "(char*)calloc(9, 1)"), ["Release with free"]],
  ["one build is right as it is", releasing("(char*)malloc(9)", "new char[9]"), []],
  ["one build is unknown", releasing("lend()", "(char*)malloc(9)"), []],
  ["the builds need different fixes", releasing("(char*)malloc(9)", "new char"), []],
  [
    "the other build lacks the code",
    "void f() {\n#ifdef PLAIN\nchar* p = (char*)malloc(9); delete[] p;\n#else\ng();\n#endif\n}",
    ["Release with free"],
  ],
])("the fixes of a finding where %s", ([, source, titles]) => {
  const findings = findingsIn({ "a.cpp": `#include <stdlib.h>\n${source}` }, { select: ["mismatched-deallocation"] });
  expect(findings.map(({ fixes }) => fixes.map(({ title }) => title))).toEqual([titles]);
});
