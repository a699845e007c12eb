import { describe, expect, test } from "vitest";
import {
  declares,
  defines,
  firstStandardWith,
  foreignHeaderMayDeclare,
  standardHeaderNamed,
  standardName,
  standardNames,
} from "../../server/src/knowledge/standard-headers";
import { standardNamesIn, standardUsesOf, usesUnknownStandardName } from "../../server/src/model/headers/standard-uses";
import { compile } from "../support/compile";
import { projectOf, root } from "../support/project";

describe("which header provides which name", () => {
  test.each([
    ["vector", "vector", true],
    ["vector", "string", false],
    ["pair", "map", true],
    ["endl", "iostream", true],
    ["string", "sstream", true],
    ["to_string", "iostream", false],
    ["uint32_t", "string", false],
    ["uint32_t", "cinttypes", true],
    ["size_t", "cstring", true],
    ["_snprintf_s", "cstdio", true],
  ])("%s in <%s>: %s", (name, header, expected) => {
    expect(defines(header, standardName(name))).toBe(expected);
  });

  test("<iosfwd> declares the streams, but does not define them or their objects", () => {
    const answers = (name) => [declares, defines].map((ask) => ask("iosfwd", standardName(name)));
    expect(["ofstream", "cout"].map(answers)).toEqual([
      [true, false],
      [false, false],
    ]);
  });

  test("a C header has two spellings, and <string.h> is not <string>", () => {
    const names = ["string.h", "cstring", "string", "vector.h", "constructor"];
    expect(names.map(standardHeaderNamed)).toEqual(["cstring", "cstring", "string", undefined, undefined]);
  });

  test("a platform's header may hold the names of C, and another library's any", () => {
    const answers = (header) => ["memcpy", "vector"].map((name) => foreignHeaderMayDeclare(header, standardName(name)));
    expect(["Windows.h", "afxwin.h", "boost/any.hpp"].map(answers)).toEqual([
      [true, false],
      [true, false],
      [true, true],
    ]);
  });

  test("the first standard that has a header", () => {
    expect(["map", "cstdint", "optional"].map(firstStandardWith)).toEqual(["c++03", "c++11", "c++17"]);
  });

  // GCC 12 has no <format>. The namespaces cannot stand in a using-declaration.
  const namespaces = ["chrono", "filesystem", "placeholders", "regex_constants", "this_thread"];
  const names = [...standardNames()].filter(({ header, isExtension }) => !isExtension && header !== "format");

  test("the compiler knows every name of the tables", async (context) => {
    const includes = [...new Set(names.map(({ header }) => `#include <${header}>\n`))];
    const uses = names.map(({ text }) =>
      namespaces.includes(text) ? `using namespace std::${text};\n` : `#ifndef ${text}\nusing std::${text};\n#endif\n`,
    );
    await compile(context, { "names.cpp": [...includes, ...uses].join("") }, "c++20");
  });
});

describe("the standard names that a file may use", () => {
  const fileOf = (text) => projectOf({ "a.h": text }).project.file(`${root}/a.h`);
  const namesIn = (text) => {
    const file = fileOf(text);
    return standardNamesIn(file).flatMap((name) => (standardUsesOf(file, name).length > 0 ? name.text : []));
  };

  test.each([
    ["std::vector<::std::string> names;", ["vector", "string"]],
    ["#define SORT(x) std::sort(x)", ["sort"]],
    ["void f() { return sort(first, last); }", ["sort"]],
    ["void f() { items.sort(); items->find(1); other::copy(a); }", []],
    ["int count(); int size; // std::map", []],
    ["void f() { ::memcpy(a, b, 1); struct tm now; }", ["memcpy", "tm"]],
    ["#if 0\nstd::map<int, int> m;\n#endif", []],
  ])("%s", (text, expected) => {
    expect(namesIn(text).sort()).toEqual(expected.sort());
  });

  test("a name that the tables lack is noted", () => {
    expect(["std::pmr::string s;", "std::string s;"].map((text) => usesUnknownStandardName(fileOf(text)))).toEqual([
      true,
      false,
    ]);
  });
});
