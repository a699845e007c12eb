import { expect, test } from "vitest";
import { findingsIn, testLookAlikes } from "../support/cases";

const guarded = (code: string): string => `#ifndef SPAN_H\n#define SPAN_H\n${code}\n#endif\n`;

testLookAlikes("missing-include-guard", {
  "the inner half of a guarded header": {
    "queue.h": '#pragma once\n#include "«net¦detail»/queue.h"\nstruct Queue { Link* first; };\n',
    "net/queue.h": "«struct Link {};¦»\n",
    "detail/queue.h": "«¦struct Link {};»\n",
  },
  "a fallback for an older standard": { "a.h": "#if __cplusplus «>=¦<» 201402L\nstruct Maker {};\n#endif\n" },
  "a fallback under #else": {
    "a.h": "#if __cplusplus > «209900L¦201103L»\n#define MAKER std::maker\n#else\nstruct Maker {};\n#endif\n",
  },
  "a header that clears others' macros": {
    "a.h": "«¦#undef FIXED»\n#ifdef WITH_MODES\nenum Mode { FIXED };\n#endif\n",
  },
  "a body for a tool whose macro the project leaves alone": {
    "a.h": "#ifdef SWIG\nstruct Shown {};\n#endif\n",
    "a.cpp": "«#define SWIG¦»\nint n;\n",
  },
});

testLookAlikes("using-namespace-in-header", {
  "the methods of one source's class": {
    "app.h": "#pragma once\nstruct App { void run(); };\n",
    "commands.h": '#pragma once\n#include "app.h"\nusing namespace std;\n«inline ¦»void App::run() {}\n',
    "app.cpp": '#include "commands.h"\n',
  },
});

testLookAlikes("missing-include", {
  "an inner part of a header that a stub precompiles": {
    "app.h": '#pragma once\n#include <string>\n#include "disk.h"\n',
    "disk.h": '#pragma once\n#include "name.h"\n',
    "name.h": "#pragma once\nstd::string name();\n",
    "precompile.cpp": '#include "app.h"\n«int n;¦»\n',
    ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`s${n}.cpp`, '#include "app.h"\n'])),
  },
});

testLookAlikes("unused-include", {
  "a common header that picks macros by platform": {
    "prelude.h": "#pragma once\n#ifdef «FAST¦_WIN32»\n#define KIT_WIDE 1\n#endif\nconstexpr int kitLevel = 1;\n",
    "a.h": '#pragma once\n#include "prelude.h"\nstruct Plugin {};\n',
  },
  "templates that call what this header supplies": {
    "factory.h": "#pragma once\ntemplate <class C> auto create(C c) { return «c.¦»build(c); }\n",
    "a.h": '#pragma once\n#include "factory.h"\nstruct Plan {};\nint build(Plan plan);\n',
  },
});

testLookAlikes("forward-declarable-include", {
  "a header whose functions all return the class": {
    "mesh.h": "#pragma once\nstruct Mesh { int size; };\n",
    "load.h": '#pragma once\n#include "mesh.h"\nMesh load(int id);\n«int count();¦»\n',
    "a.cpp": '#include "load.h"\n',
    "b.cpp": '#include "load.h"\n',
  },
});

testLookAlikes("exception-specification", {
  "code for a retired compiler": "#if defined(__cplusplus) && «!¦»defined(__WATCOMC__)\nvoid run() throw();\n#endif\n",
});

test("duplicate-include-guard is silent on two headers with the same code", () => {
  const countWith = (member: string): number => {
    const files = {
      "core/span.h": guarded("#include <stddef.h>\nstruct Span { int size; };"),
      "demo/span.h": guarded(`#pragma GCC visibility push(default)\nstruct Span { ${member}; };`),
      "a.cpp": '#include "core/span.h"\n#include "demo/span.h"\n',
    };
    return findingsIn(files, { select: ["duplicate-include-guard"] }).length;
  };
  expect([countWith("long size"), countWith("int size")]).toEqual([2, 0]);
});
