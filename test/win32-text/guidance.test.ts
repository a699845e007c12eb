import { expect, test } from "vitest";
import { conversionGuide } from "../../server/src/rules/win32-text/conversion-guide";
import { marked } from "../support/project";

const guidanceOn = (call) => {
  const { node, model } = marked(`void f(char* narrow, wchar_t* wide, int n) { ${call}; }`);
  return conversionGuide(node, node.start, model)?.paragraphs.join(" ");
};

test.for([
  ["MultiByteToWideChar(CP_UTF8, 0, narrow, «-1», wide, n)", /length in bytes\. -1 reads up to the terminator/],
  ["WideCharToMultiByte(CP_UTF8, 0, wide, «n» + 1, narrow, n, 0, 0)", /in wide characters\. Exactly this many/],
  ["MultiByteToWideChar(CP_UTF8, 0, narrow, -1, NULL, «0»)", /returns how many wide characters/],
  ["WideCharToMultiByte(CP_UTF8, 0, wide, -1, narrow, «n», 0, 0)", /capacity in bytes\. If it is too small/],
  ["WideCharToMultiByte(CP_UTF8, «0», wide, -1, narrow, n, 0, 0)", /WC_ERR_INVALID_CHARS/],
])("%s", ([call, says]) => {
  expect(guidanceOn(call)).toMatch(says);
});

test("another call's argument gets none", () => {
  expect(guidanceOn("convert(CP_UTF8, 0, narrow, «-1», wide, n)")).toBeUndefined();
});
