import { expect, test } from "vitest";
import { afterFixes, findingsIn } from "../support/cases";

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const unguarded = (count, folder) => many(count, (n) => [`${folder}/u${n}.h`, `struct U${n} {};\n`]);
const guarded = (count, folder) => many(count, (n) => [`${folder}/g${n}.h`, `#pragma once\nstruct G${n} {};\n`]);
const countIn = (files, rule) => findingsIn(files, { select: [rule] }).length;

test.for([
  ["a few unguarded headers are slips", unguarded(29, "app"), 29],
  ["a tree without guards has a convention", { ...unguarded(20, "app"), ...unguarded(10, "app/net") }, 0],
  ["many guards beside them show that it has none", { ...unguarded(30, "app"), ...guarded(15, "app") }, 30],
  ["the convention ends with its tree", { ...unguarded(30, "lib"), ...guarded(30, "app"), ...unguarded(1, "app") }, 1],
])("%s", ([, files, count]) => {
  expect(countIn(files, "missing-include-guard")).toBe(count);
});

test("a header that refuses all but its library's own includers needs no guard", () => {
  const part = `#if !defined(KIT_INSIDE) && !defined(KIT_BUILD)\n#error "Include kit.h"\n#endif\nstruct Part {};\n`;
  const kit = `#pragma once\n#define KIT_INSIDE\n#include "part.h"\n`;
  expect(countIn({ "part.h": part, "kit.h": kit }, "missing-include-guard")).toBe(0);
  expect(countIn({ "part.h": part }, "missing-include-guard")).toBe(1);
});

test.for([
  [30, 0, 0],
  [30, 40, 1],
  [5, 0, 1],
])("a header with %i users beside %i other files has %i unused includes", ([users, others, count]) => {
  const files = {
    "base.h": "#pragma once\n#include <vector>\nstruct Base {};\n",
    ...many(users, (n) => [`user${n}.cpp`, '#include "base.h"\n']),
    ...many(others, (n) => [`other${n}.cpp`, ""]),
  };
  expect(countIn(files, "unused-include")).toBe(count);
});

test.for([
  ["ten sources that start with one header make it a prelude", 10, 0, 0],
  ["nine do not", 9, 0, 1],
  ["a few sources without it do not void it", 10, 5, 0],
  ["many do", 10, 6, 1],
])("%s", ([, withPrelude, without, count]) => {
  const files = {
    "first.h": "#pragma once\n#include <string>\n",
    "name.h": "#pragma once\nstd::string name();\n",
    ...many(10, (n) => [`other${n}.cpp`, ""]),
    ...many(withPrelude, (n) => [`with${n}.cpp`, '#include "first.h"\n#include "name.h"\n']),
    ...many(without, (n) => [`without${n}.cpp`, '#include <string>\n#include "name.h"\n']),
  };
  expect(countIn(files, "missing-include")).toBe(count);
});

test("an Objective-C++ header needs no guard", () => {
  const header = (name) => ({ "scale.h": `#import ${name}\ninline int scale() { return 2; }\n` });
  expect(countIn(header("<AppKit/AppKit.h>"), "missing-include-guard")).toBe(0);
  expect(countIn(header("<msxml6.dll>"), "missing-include-guard")).toBe(1);
});

test.for([
  ["a macro", "#define THE_CLOCK extern Clock theClock", "THE_CLOCK;"],
  ["an alias", "struct Clock;\nusing Timer = Clock;", "Timer timer;"],
])("an include is used through %s whose own header leaves it to the user", ([, carrier, use]) => {
  const files = (include) => ({
    "clock.h": "#pragma once\nstruct Clock {};\n",
    "alarm.h": '#pragma once\n#include "clock.h"\nstruct Alarm { Clock clock; };\n',
    "names.h": `#pragma once\n${include}\n${carrier}\n`,
    "room.h": `#pragma once\n#include "names.h"\n#include "clock.h"\n#include "alarm.h"\n${use}\nstruct Room { Alarm alarm; };\n`,
  });
  const inRoom = (include) =>
    findingsIn(files(include), { select: ["unused-include"] }).filter(({ place }) => place.startsWith("room.h:3 "));
  expect([inRoom("").length, inRoom('#include "clock.h"').length]).toEqual([0, 1]);
});

test("what follows a macro named 'template' may declare anything", () => {
  const files = {
    "maybe.h": "#pragma once\nstruct Other {};\ntemplate(class T)(requires small<T>) using Maybe = T;\n",
    "user.h": '#pragma once\n#include "maybe.h"\nstruct User { Maybe<int> value; };\n',
  };
  expect(countIn(files, "unused-include")).toBe(0);
});

test("a header of forward declarations is used by whoever names one of its classes", () => {
  const files = (own) => ({
    "forward.h": "#pragma once\nclass Menu;\nclass Window;\n",
    "sample.h": '#pragma once\n#include "forward.h"\nstruct Sample { Window* root; };\n',
    "demo.h": `#pragma once\n#include "sample.h"\n#include "forward.h"\n${own}\nstruct Demo : Sample { Menu* menu; };\n`,
  });
  expect([countIn(files(""), "unused-include"), countIn(files("class Menu;"), "unused-include")]).toEqual([0, 1]);
});

test("static data that one source includes is a piece of that source", () => {
  const files = (second) => ({
    "data.h": "static const int sizes[] = {1, 2};\nstatic inline int sizeAt(int at) { return sizes[at]; }\n",
    "one.cpp": '#include "data.h"\n',
    "two.cpp": second,
  });
  expect(countIn(files(""), "missing-include-guard")).toBe(0);
  expect(countIn(files('#include "data.h"\n'), "missing-include-guard")).toBe(1);
});

test("a table that one source includes is a piece of that source", () => {
  const files = (table) => ({
    "colours.h": `struct Colour { int code; };\n${table}`,
    "one.cpp": '#include "colours.h"\n',
  });
  expect(countIn(files("Colour colours[] = {{1}, {2}};\n"), "missing-include-guard")).toBe(0);
  expect(countIn(files("extern Colour colours[];\n"), "missing-include-guard")).toBe(1);
});

test.for(["missing-include-guard", "using-namespace-in-header"])("a CxxTest suite is no header to %s", (rule) => {
  const suite = (include) => ({ "SumTest.h": `#include <${include}>\nusing namespace std;\nclass SumTest {};\n` });
  expect([countIn(suite("cxxtest/TestSuite.h"), rule), countIn(suite("vector"), rule)]).toEqual([0, 1]);
});

test("<iostream> is used by whoever names a stream", () => {
  const files = (member) => ({
    "base.h": "#pragma once\n#include <ostream>\nstruct Base {};\n",
    "item.h": `#pragma once\n#include "base.h"\n#include <iostream>\nstruct Item : Base { ${member} };\n`,
  });
  const inItem = (member) =>
    findingsIn(files(member), { select: ["unused-include"] }).filter(({ place }) => place.startsWith("item.h")).length;
  expect([inItem("void dump(std::ostream& out);"), inItem("int size;")]).toEqual([0, 1]);
});

test("a precompiled header may carry its project's name", () => {
  const files = (first) => ({
    [first]: "#pragma once\n#include <string>\n",
    "name.h": "#pragma once\nstd::string name();\n",
    "one.cpp": `#include "${first}"\n#include "name.h"\n`,
  });
  expect(["Replay_stdafx.h", "replay.h"].map((first) => countIn(files(first), "missing-include"))).toEqual([0, 1]);
});

test("an inner header that most files reach only through another is no foundation", () => {
  const files = {
    "inner.h": "#pragma once\n#include <vector>\nstruct Inner {};\n",
    "base.h": '#pragma once\n#include "inner.h"\nstruct Base : Inner {};\n',
    ...many(30, (n) => [`user${n}.cpp`, '#include "base.h"\n']),
  };
  expect(countIn(files, "unused-include")).toBe(1);
});

test("<algorithm> is used by whoever calls std::swap", () => {
  const files = (body) => ({
    "pair.h": `#pragma once\n#include <algorithm>\n#include <string>\ninline void turn(std::string& a, std::string& b) { ${body} }\n`,
  });
  expect(["std::swap(a, b);", "a = b;"].map((body) => countIn(files(body), "unused-include"))).toEqual([0, 1]);
});

test.for([
  ["a header that one of many sources includes is private", { "app/a.cpp": '#include "own.h"\n' }, 10, 0],
  ["among few sources it reaches much of the project", { "app/a.cpp": '#include "own.h"\n' }, 5, 1],
  ["the source may lie in another folder", { "tool/a.cpp": '#include "../app/own.h"\n' }, 10, 0],
  ["a header that includes it makes it public", { "app/a.h": '#include "own.h"\n' }, 10, 1],
  ["so do four sources", many(4, (n) => [`app/a${n}.cpp`, '#include "own.h"\n']), 50, 1],
  ["with no includer it may be a library's", {}, 10, 1],
])("using namespace: %s", ([, includers, others, count]) => {
  const files = { "app/own.h": "using namespace std;\n", ...many(others, (n) => [`s${n}.cpp`, ""]), ...includers };
  expect(countIn(files, "using-namespace-in-header")).toBe(count);
});

test.for([
  ["gtest/gtest.h", 0],
  ["boost/test/unit_test.hpp", 0],
  ["CppUnitTest.h", 0],
  ["boost/thread.hpp", 1],
])("beside <%s>, rules that unit tests may break report %i", ([header, count]) => {
  const code = `#include <${header}>\n#include <string>\nusing namespace std;
    inline wstring widen(const string& text) { return wstring(text.begin(), text.end()); }\n`;
  expect(countIn({ "fixture.h": code }, "using-namespace-in-header")).toBe(count);
  expect(countIn({ "fixture.h": code }, "bytewise-widening")).toBe(count);
});

test.for([
  ["src/own.h", 0],
  ["include/own.h", 1],
  ["include/own_impl.h", 0],
])("using namespace in %s, which one source includes, is reported %i times", ([path, count]) => {
  const files = {
    [path]: "using namespace std;\n",
    "a.cpp": `#include "${path}"\n`,
    ...many(10, (n) => [`s${n}.cpp`, ""]),
  };
  expect(countIn(files, "using-namespace-in-header")).toBe(count);
});

test.for([
  ["c++17", false],
  ["c++20", true],
])("under %s, a bare 'format' in a user of a removed include brings <format>: %s", ([standard, isAdded]) => {
  const files = {
    "log.h": "#pragma once\n#include <iostream>\nstruct Log {};\n",
    "job.h": '#pragma once\n#include "log.h"\n#include <string>\nstruct Job { std::string name; };\n',
    "a.cpp": '#include "job.h"\nusing namespace std;\nvoid say(const char* text) { format(text); }\n',
  };
  expect(
    afterFixes(files, { select: ["unused-include"], standard }, { unsafe: true })["a.cpp"].includes("<format>"),
  ).toBe(isAdded);
});

test.for([
  ["Ui_Pane.h", 2],
  ["ui_Pane.h", 0],
])("with an include of %s, %i headers of two trees share a guard", ([name, count]) => {
  const files = {
    "gtk/common.h": "#ifndef COMMON_H\n#define COMMON_H\nstruct Gtk {};\n#endif\n",
    "gtk/a.cpp": `#include "common.h"\n#include "${name}"\n`,
    "qt/common.h": "#ifndef COMMON_H\n#define COMMON_H\nstruct Qt {};\n#endif\n",
    "qt/Ui_Pane.h": '#pragma once\n#include "common.h"\n',
  };
  expect(countIn(files, "duplicate-include-guard")).toBe(count);
});

test("a default that two headers set above their includes is no guard", () => {
  const files = (rest) => ({
    "a.cpp": '#include "fmt.h"\n#include "ostr.h"\n',
    ...many(2, (n) => [["fmt.h", "ostr.h"][n], `#ifndef FMT_HEADER_ONLY\n#define FMT_HEADER_ONLY\n${rest(n)}\n`]),
  });
  expect(
    countIn(
      files((n) => `struct S${n} {};\n#endif`),
      "duplicate-include-guard",
    ),
  ).toBe(2);
  expect(
    countIn(
      files((n) => `#endif\n#include <other${n}.h>`),
      "duplicate-include-guard",
    ),
  ).toBe(0);
});

test.for([
  [9, 0],
  [8, 1],
])("beside %i more headers that include no system header, a name is missing %i times", ([others, count]) => {
  const files = { "app/name.h": "#pragma once\nstd::string name();\n", ...guarded(others, "app") };
  expect(countIn(files, "missing-include")).toBe(count);
});

test.for([
  [18, 6],
  [19, 0],
])("beside %i used includes, %i of six unused ones are reported", ([used, count]) => {
  const numbers = Array.from({ length: used + 6 }, (_, n) => n);
  const includes = numbers.map((n) => `#include "part${n}.h"\n`).join("");
  const members = numbers.slice(0, used).map((n) => `Part${n} part${n};`);
  const files = {
    ...many(numbers.length, (n) => [`part${n}.h`, `#pragma once\nstruct Part${n} {};\n`]),
    "hub.h": `#pragma once\n${includes}struct Hub { ${members.join(" ")} };\n`,
  };
  expect(countIn(files, "unused-include")).toBe(count);
});
