import { expect, test } from "vitest";
import { articleOf } from "../../server/src/workspace/assets";
import { findingsIn } from "../support/cases";
import { outputOf } from "../support/compile";

const headers = Object.fromEntries(
  articleOf("com")
    .sections.flatMap((section) => section.examples)
    .filter(({ attributes }) => attributes.file)
    .map(({ attributes, code }) => [attributes.file, code]),
);

const main = String.raw`
#include "from-ole.h"
#include "ole-text.h"
#include "task-string.h"
#include <stdio.h>

void print(LPCOLESTR text) {
  printf(text ? "[" : "null");
  for (LPCOLESTR at = text; at && *at; ++at) printf(at == text ? "%04x" : " %04x", *at);
  printf(text ? "] " : " ");
}

void convert(const char* name, const char* text, UINT codePage) {
  LPOLESTR wide;
  printf("%s: %lx ", name, ToTaskString(text, codePage, &wide));
  print(wide);
  try { print(OleText(text, codePage)); } catch (const std::system_error& error) { printf("threw %d ", error.code().value()); }
  std::string back;
  FromOleString(wide, codePage, back);
  puts(back == (text ? text : "") ? "same" : "lost");
  CoTaskMemFree(wide);
}

int main() {
  convert("japanese", "\xe6\x97\xa5\xe6\x9c\xac", CP_UTF8);
  convert("shift-jis", "\x93\xfa\x96\x7b", 932);
  convert("emoji", "\xf0\x9f\x98\x80", CP_UTF8);
  convert("empty", "", CP_UTF8);
  convert("null", nullptr, CP_UTF8);
  convert("invalid", "a\xff", CP_UTF8);
  std::string text = "old";
  const HRESULT result = FromOleString(L"\xd83d", CP_UTF8, text);
  printf("lone surrogate: %lx %d\n", result, (int)text.size());
  LPCOLESTR literal = OLESTR("a");
  printf("borrowed: %d\n", static_cast<LPCOLESTR>(OleText(literal)) == literal);
}
`;

test("the COM article's converters handle Japanese, emoji, empty and invalid text", async (context) => {
  expect((await outputOf(context, { ...headers, "main.cpp": main }, "c++14")).split("\n")).toEqual([
    "japanese: 0 [65e5 672c] [65e5 672c] same",
    "shift-jis: 0 [65e5 672c] [65e5 672c] same",
    "emoji: 0 [d83d de00] [d83d de00] same",
    "empty: 0 [] [] same",
    "null: 0 null null same",
    "invalid: 80070459 null threw 1113 lost",
    "lone surrogate: 80070459 0",
    "borrowed: 1",
    "",
  ]);
});

test("they get no finding themselves", () => {
  expect(Object.keys(headers)).toHaveLength(3);
  const findings = findingsIn(headers, { standard: "c++14" }).filter(({ level }) => level !== "hint");
  expect(findings.map(({ place }) => place)).toEqual([]);
});
