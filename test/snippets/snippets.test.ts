import { expect, test } from "vitest";
import snippets from "../../snippets/cpp.json";
import { findingsIn } from "../support/cases";
import { compile, outputOf } from "../support/compile";
import { expand } from "./expand.mjs";

const code = (prefix) =>
  expand(
    Object.values(snippets).find((each) => each.prefix === prefix),
    "my-shelf.h",
  );
const includes = (...names) => names.map((name) => `#include <${name}>\n`).join("");
const program = (head, main) => `${includes("cstdio")}${head}\nint main()\n{\n${main}\n}\n`;
const conversions = includes("windows.h", "climits", "stdexcept", "string");
const printError = "catch (const std::runtime_error& error) { std::puts(error.what()); }";

/** Each snippet in the least code that it needs, and what that prints. */
const uses = {
  "include-guard": {
    header: code("include-guard").replace("\n\n\n", "\n\nstruct Shelf {};\n"),
    source: program('#include "my-shelf.h"\n#include "my-shelf.h"', '#ifdef MY_SHELF_H\nstd::puts("guarded");\n#endif'),
    prints: "guarded\n",
  },
  "map-insert-or-update": {
    source: program(
      `${includes("map")}void Set(std::map<int, int>& items, int key, int value)\n{\n${code("map-insert-or-update")}\n}`,
      'std::map<int, int> m; Set(m, 2, 5); Set(m, 1, 6); Set(m, 2, 7); std::printf("%d %d", m[1], m[2]);',
    ),
    prints: "6 7",
  },
  "map-insert-or-update-helper": {
    standard: "c++03",
    source: program(
      includes("map") + code("map-insert-or-update-helper"),
      'std::map<int, int> m; InsertOrUpdate(m, 2, 5); InsertOrUpdate(m, 1, 6); InsertOrUpdate(m, 2, 7); std::printf("%d %d", m[1], m[2]);',
    ),
    prints: "6 7",
  },
  "utf8-to-wide": {
    standard: "c++03",
    source: program(
      conversions + code("utf8-to-wide"),
      `std::printf("%d %d ", Utf8ToWide("a\\xE6\\x97\\xA5") == L"a\\x65E5", Utf8ToWide("").empty());
       try { Utf8ToWide("\\xFF"); } ${printError}`,
    ),
    prints: "1 1 The text is not valid UTF-8.\n",
  },
  "wide-to-utf8": {
    standard: "c++03",
    source: program(
      conversions + code("wide-to-utf8"),
      `std::printf("%d %d ", WideToUtf8(L"a\\x65E5") == "a\\xE6\\x97\\xA5", WideToUtf8(L"").empty());
       try { WideToUtf8(L"\\xD800"); } ${printError}`,
    ),
    prints: "1 1 The text is not valid UTF-16.\n",
  },
  "read-utf8-file": {
    source: program(
      `${conversions}${includes("fstream", "iterator")}${code("utf8-to-wide")}\n${code("read-utf8-file")}`,
      `std::ofstream("a.txt", std::ios::binary) << "\\xEF\\xBB\\xBF\\xE6\\x97\\xA5";
       std::printf("%d ", ReadUtf8File(L"a.txt") == L"\\x65E5");
       try { ReadUtf8File(L"missing.txt"); } ${printError}`,
    ),
    prints: "1 The file cannot be opened.\n",
  },
  "com-string-pair": {
    standard: "c++03",
    source: program(
      includes("objbase.h") + code("com-string-pair"),
      `LPOLESTR wide = NULL; LPSTR narrow = NULL;
       if (SUCCEEDED(NarrowToOle("door", &wide)) && SUCCEEDED(OleToNarrow(wide, &narrow))) std::puts(narrow);
       CoTaskMemFree(wide); CoTaskMemFree(narrow);`,
    ),
    prints: "door\n",
  },
  "atl-converter": {
    source: program(
      includes("atlbase.h"),
      `const wchar_t* text = L"door";\n${code("atl-converter")}\nstd::puts(converted);`,
    ),
    prints: "door\n",
  },
  "polymorphic-base": {
    source: program(
      `${code("polymorphic-base")}\nstruct Derived : Base { ~Derived() override { std::puts("gone"); } void Run() override {} };`,
      "Base* base = new Derived; delete base;",
    ),
    prints: "gone\n",
  },
  "nothrow-destructor": {
    source: program(
      `struct Connection {\nstatic void Close() { throw 1; }\n${code("nothrow-destructor")}\n};`,
      '{ Connection connection; } std::puts("alive");',
    ),
    prints: "alive\n",
  },
  "try-catch-ordered": {
    source: program(
      `${includes("stdexcept")}void Report(const char* text) { std::puts(text); }`,
      code("try-catch-ordered").replace("try {", 'try { throw std::out_of_range("range");'),
    ),
    prints: "range\n",
  },
  hasher: {
    source: program(
      `${includes("functional", "string")}struct Key { std::string name; int number; };\n${code("hasher")}`,
      'KeyHash hash; std::printf("%d %d", hash({"a", 1}) != hash({"b", 1}), hash({"a", 1}) != hash({"a", 2}));',
    ),
    prints: "1 1",
  },
};

test("every snippet is tested", () => {
  expect(Object.values(snippets).map(({ prefix }) => prefix)).toEqual(Object.keys(uses));
});

for (const [prefix, { source, header, standard = "c++11", prints }] of Object.entries(uses)) {
  const files = { "main.cpp": source, ...(header && { "my-shelf.h": header }) };

  test(`${prefix} has no finding`, () => {
    expect(findingsIn(files, { standard }).map(({ place }) => place)).toEqual([]);
  });

  test(`${prefix} compiles and works`, async (context) => {
    await compile(context, files, standard);
    expect(await outputOf(context, files, standard)).toBe(prints);
  });
}
