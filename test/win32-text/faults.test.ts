// Each fault really happens under Wine, and the rule's own fix ends it.
import { beforeEach, describe, expect, test } from "vitest";
import { afterFixes, findingsIn } from "../support/cases";
import { outputOf } from "../support/compile";

const prelude = String.raw`#include <windows.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

const char* longText = "a text that is longer than eight characters";

// Blocks are handed out full of 'x', with more of it behind them, so that what a call wrote can be seen.
static wchar_t arena[256];
void* dirty() { memset(arena, 'x', sizeof arena - 2); return arena; }
struct Record { wchar_t name[8]; wchar_t behind[200]; };
Record* record() { return (Record*)dirty(); }
const char* terminated(const wchar_t* text, size_t room) { return wcslen(text) < room ? "terminated" : "runs on"; }
`;

const faults = [
  {
    rule: "conversion-size-in-bytes",
    code: `Record* r = record();
      MultiByteToWideChar(CP_UTF8, 0, "twelve chars", -1, r->name, sizeof r->name) || (r->name[0] = 0);
      puts(r->behind[0] == 0x7878 ? "intact" : "overrun");`,
    before: "overrun",
    after: "intact",
  },
  {
    rule: "unchecked-conversion",
    code: `Record* r = record();
      MultiByteToWideChar(CP_UTF8, 0, longText, -1, r->name, 8);
      puts(terminated(r->name, 8));`,
    before: "runs on",
    after: "terminated",
  },
  {
    rule: "unterminated-conversion",
    code: `const char* in = "abc";
      wchar_t* out = new wchar_t[8];
      if (!MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), out, 7)) return;
      printf("%ls\\n", out);`,
    before: "abcxxxx",
    after: "abc",
  },
  {
    rule: "undersized-conversion-buffer",
    code: `const wchar_t* in = japanese();
      int size = lstrlenW(in) * 2 + 1;
      char* out = new char[size];
      puts(WideCharToMultiByte(CP_UTF8, 0, in, -1, out, size, NULL, NULL) ? out : "failed");`,
    before: "failed",
    after: "日本語",
  },
  {
    rule: "undersized-conversion-buffer",
    code: `const int count = MultiByteToWideChar(CP_UTF8, 0, longText, (int)strlen(longText), NULL, 0);
      wchar_t* out = new wchar_t[count + 1];
      puts(MultiByteToWideChar(CP_UTF8, 0, longText, -1, out, count) ? "converted" : "failed");`,
    before: "failed",
    after: "converted",
  },
  {
    rule: "invalid-conversion-arguments",
    // Wine tolerates a default character and the code pages' own flags, but not a flag of the other function.
    code: `printf("%d\\n", WideCharToMultiByte(CP_UTF8, MB_ERR_INVALID_CHARS, japanese(), -1, NULL, 0, NULL, NULL));`,
    before: "0",
    after: "10",
  },
  {
    rule: "narrow-string-cast-to-wide",
    code: `puts(wcscmp((LPCWSTR)"name", L"name") ? "garbage" : "equal");`,
    before: "garbage",
    after: "equal",
  },
];

const program = `${prelude}
const wchar_t* japanese() { return L"\\u65E5\\u672C\\u8A9E"; }
// Fresh memory holds seven characters of someone else's text.
void* operator new[](size_t) { wmemset(arena, 'x', 7); arena[7] = 0; return arena; }
${faults.map(({ code }, index) => `void fault${index}() {\n      ${code}\n}`).join("\n")}
int main() { ${faults.map((_, index) => `fault${index}();`).join(" ")} }
`;

describe("under Wine", () => {
  const files = { "faults.cpp": program };
  const options = { select: ["win32-text"] };
  let printed;
  beforeEach(async (context) => {
    const linesOf = async (version) => (await outputOf(context, version, "c++14")).trim().split("\n");
    printed ??= { before: await linesOf(files), after: await linesOf(afterFixes(files, options, { unsafe: true })) };
  });

  test("each fault gets its rule's finding", () => {
    expect(findingsIn(files, options).map(({ rule }) => rule)).toEqual(faults.map(({ rule }) => rule));
  });

  test.for(faults.map((fault, index) => ({ ...fault, index })))(
    "$rule: $before, and after the fix $after",
    ({ index, before, after }) => {
      expect([printed.before[index], printed.after[index]]).toEqual([before, after]);
    },
  );
});
