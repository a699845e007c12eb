import { describe, expect, test } from "vitest";
import { guidanceAt } from "../../server/src/engine/cursor";
import { spellAtlName } from "../../server/src/model/atl/atl-namespace";
import { macroConversionAt } from "../../server/src/model/atl/macro-uses";
import { journeyOf } from "../../server/src/model/lifetimes/pointer-journey";
import { isRepeated } from "../../server/src/model/repetition";
import { articleOf } from "../../server/src/workspace/assets";
import { findingsIn } from "../support/cases";
import { marked, root } from "../support/project";

describe("where a pointer goes", () => {
  const journey = (source) => {
    const { model, node } = marked(source, { kind: "call" });
    return journeyOf(model, node).map(({ kind, isCertain }) => kind + (isCertain ? "" : "?"));
  };

  test.each([
    ["void f(LPCWSTR w) { puts(«W2A(w)»); }", []],
    ["char* f(LPCWSTR w) { char* a = «W2A(w)»; char* b = a + 1; return b; }", ["local", "local", "returned"]],
    ["char* f(LPCWSTR w) { char* a = «W2A(w)»; a = 0; return a; }", ["local"]],
    ["void f(LPCWSTR w, char*& out) { out = «W2A(w)»; }", ["stored"]],
    ["void f(LPCWSTR w, Unknown* out) { out->name = «W2A(w)»; }", ["stored?"]],
    ["void again(const char* p) { again(p); } void f(LPCWSTR w) { again(«W2A(w)»); }", []],
    ["void KeepName(const char*); void f(LPCWSTR w) { KeepName(«W2A(w)»); }", ["kept?"]],
  ])("%s", (source, sinks) => expect(journey(source)).toEqual(sinks));

  test("into a method that another file defines", () => {
    const files = {
      "tag.h": "class Tag { public: void Set(const char* name); private: const char* name_; };",
      "tag.cpp": '#include "tag.h"\nvoid Tag::Set(const char* name) { name_ = name; }',
      "a.cpp": '#include "tag.h"\nvoid f(Tag& tag, LPCWSTR w) { tag.Set(«W2A(w)»); }',
    };
    expect(journey(files)).toEqual(["kept"]);
  });
});

test.each([
  ["while (more()) «work()»;", true],
  ["while (more()) { «work()»; break; }", false],
  ["do «work()»; while (0);", false],
  ["top: «work()»; if (more()) goto top;", true],
])("whether the call repeats in: %s", (code, repeats) => {
  const { model, node } = marked(`void f() { ${code} }`, { kind: "call" });
  expect(isRepeated(model, node)).toBe(repeats);
});

test.each([
  ["#include <atlbase.h>", "CW2A"],
  ["#include <afxwin.h>", "CW2A"],
  ["#include <atlconv.h>", "ATL::CW2A"],
  ["#include <atlconv.h>\nusing namespace ATL;", "CW2A"],
  ["#define _ATL_NO_AUTOMATIC_NAMESPACE\n#include <atlbase.h>", "ATL::CW2A"],
  ["#include <atlbase.h>\nclass CW2A {};", "ATL::CW2A"],
])("how a converter is spelled after: %s", (head, spelling) => {
  const { model, node } = marked(`${head}\nvoid f(LPCWSTR w) { «W2A(w)»; }`, { kind: "call" });
  expect(spellAtlName(model, "CW2A", node)).toBe(spelling);
});

test.each([
  "const char* W2A(const wchar_t*);",
  "#define W2A(text) narrow(text)",
  "struct W2A { W2A(const wchar_t*); };",
])("the project's own is not ATL's macro: %s", (head) => {
  const { model, node } = marked(`${head}\nvoid f(LPCWSTR w) { use(«W2A(w)»); }`, { kind: "call" });
  expect(macroConversionAt(model, node)).toBeUndefined();
});

test("a copy of ATL inside the project is still ATL", () => {
  const files = {
    "sdk/atlconv.h": "#define USES_CONVERSION int _convert\n#define W2A(text) convert(text, _convert)\n",
    "a.cpp": '#include "sdk/atlconv.h"\nvoid f(LPCWSTR w) { USES_CONVERSION; puts(W2A(w)); }',
  };
  expect(findingsIn(files, { select: ["atl"] }).map(({ place }) => place)).toEqual(["a.cpp:2 atl-legacy-conversion"]);
});

test("a converter that borrows in the only build does not dangle", () => {
  const files = { "a.cpp": "void f(BSTR b) { LPCTSTR name = COLE2CT(b); }" };
  expect(findingsIn(files, { select: ["atl"] })[0].message).toMatch(/'name' dangles in an ANSI build/);
  expect(findingsIn(files, { select: ["atl"], macros: { _UNICODE: "" } })).toEqual([]);
});

describe("guidance", () => {
  const notesAt = (code) => {
    const { project, node } = marked(`void Load(LPCWSTR w, LPTSTR t) { ${code} }`, { kind: "name" });
    return guidanceAt(project, `${root}/a.cpp`, node.start).filter(({ topic }) => topic === "atl");
  };

  test.each([
    [
      "use(«T2OLE»(t));",
      /returns its argument in a Unicode build, and converts `char`.*until `Load` returns.*`CT2OLE`/,
    ],
    ["use(«CW2A»(w));", /converts `wchar_t` text to `char` in every build.*end of the statement/],
    ["«CT2A» narrow(t);", /copies `char` text in an ANSI build.*as long as `narrow`/],
    ["use(«CW2CW»(w));", /points at its argument in every build.*copies nothing/],
    ["«USES_CONVERSION»;", /declares the variables/],
  ])("%s", (code, expected) => {
    const [note] = notesAt(code);
    expect(note.paragraphs.join(" ")).toMatch(expected);
    expect(articleOf("atl").sections.map(({ anchor }) => anchor)).toContain(note.section);
  });

  test("says nothing of a variable with such a name", () => {
    expect(notesAt("int CW2A = 0; use(«CW2A»);")).toEqual([]);
  });
});
