import { beforeAll, expect, test } from "vitest";
import { startParser } from "../../server/src/workspace/assets";
import { afterFixes } from "../support/cases";

beforeAll(startParser);

const forWindows = (code) => `#ifdef _WIN32\n${code}\n#endif\n`;
const printing = 'void show(char* text) { sprintf(text, "%d", 1); }';

test.for([
  ["in every build, beside a header for one platform", forWindows("#include <windows.h>") + printing, true],
  ["only on that platform", forWindows(`#include <windows.h>\n${printing}`), false],
])("whether a source gains <stdio.h> in place of a dropped include, if it prints %s", ([, code, gains]) => {
  const files = {
    "show.h": "#pragma once\n#include <string>\nvoid show(char*);\n",
    "a.cpp": `#include "show.h"\n${code}`,
  };
  const after = afterFixes(files, { select: ["unused-include"] }, { unsafe: true });
  expect([after["show.h"].includes("<string>"), after["a.cpp"].includes("<stdio.h>")]).toEqual([false, gains]);
});

test.for([
  ["one branch", "", 1],
  ["two branches", "#else\n", 2],
])("a source that reaches the header twice in %s gains the include once in each", ([, between, count]) => {
  const files = {
    "show.h": '#pragma once\n#include "pen.h"\nvoid show();\n',
    "pen.h": "#pragma once\nstruct Pen {};\n",
    "view.h": '#pragma once\n#include "show.h"\ninline void view() { show(); }\n',
    "a.cpp": `#ifdef FULL\n#include "show.h"\n${between}#include "view.h"\n#endif\nPen pen;\n`,
  };
  const after = afterFixes(files, { select: ["unused-include"] }, { unsafe: true });
  expect(after["a.cpp"].match(/"pen.h"/g)).toHaveLength(count);
});

test.for([
  ["a constant", "namespace errors { const int EINVAL = -22; }", "int e = errors::EINVAL;"],
  [
    "a class of std",
    "namespace std { template <class T> class initializer_list {}; }",
    "std::initializer_list<int> l;",
  ],
])("no header is added for %s that the project defines itself", ([, definition, use]) => {
  const files = {
    "show.h": "#pragma once\n#include <limits>\nvoid show();\n",
    "own.h": `#pragma once\n#include <stdint.h>\nuint8_t port();\n${definition}\n`,
    "a.cpp": `#include "show.h"\n#include "own.h"\n${use}\n`,
  };
  const after = afterFixes(files, { select: ["unused-include"] }, { unsafe: true });
  expect(after).toEqual({ ...files, "show.h": "#pragma once\nvoid show();\n" });
});
