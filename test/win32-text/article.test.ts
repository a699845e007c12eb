import { expect, test } from "vitest";
import { articleOf } from "../../server/src/workspace/assets";
import { findingsIn } from "../support/cases";
import { outputOf } from "../support/compile";

const examples = articleOf("win32-text").sections.flatMap((section) => section.examples);
const headers = Object.fromEntries(
  examples.filter(({ attributes }) => attributes.file).map(({ attributes, code }) => [attributes.file, code]),
);

const main = String.raw`#include "utf8-file.h"
template <class Work> void attempt(const wchar_t* name, Work work) {
  std::wstring outcome;
  try {
    outcome = work();
  } catch (const std::system_error& error) {
    outcome = L"error " + std::to_wstring(error.code().value());
  } catch (const std::runtime_error& error) {
    outcome = Widen(error.what());
  }
  Print(name + (L": [" + outcome) + L"]\n");
}
std::wstring roundTrip(const std::string& text) {
  const std::wstring wide = Widen(text);
  return std::to_wstring(wide.size()) + (Narrow(wide) == text ? L" same " : L" differs ") + wide;
}
int main() {
  attempt(L"Japanese", [] { return roundTrip("日本語"); });
  attempt(L"emoji", [] { return roundTrip("😀"); });
  attempt(L"empty", [] { return roundTrip(""); });
  attempt(L"cut UTF-8", [] { return Widen("\xE6\x97"); });
  attempt(L"lone surrogate", [] { return Widen(Narrow(std::wstring(1, 0xD83D))); });
  attempt(L"Shift-JIS", [] { return Widen("\x93\xFA\x96\x7B", 932); });
  attempt(L"lossy", [] { return Widen(Narrow(L"é語Ā", 1252), 1252); });
  for (const char* file : {"marked.txt", "plain.txt", "empty.txt", "missing.txt"}) {
    attempt(Widen(file).c_str(), [=] { return ReadUtf8File(file); });
  }
}`;

test("the complete examples get no finding", () => {
  expect(Object.keys(headers)).toEqual(["utf.h", "utf8-file.h"]);
  expect(findingsIn(headers).filter(({ level }) => level !== "hint")).toEqual([]);
});

test("they convert, read and print Japanese text, emoji, and empty and invalid input", async (context) => {
  const texts = { "marked.txt": "\uFEFFこんにちは😀", "plain.txt": "世界", "empty.txt": "" };
  expect((await outputOf(context, { ...headers, ...texts, "main.cpp": main }, "c++14")).trim().split("\n")).toEqual([
    "Japanese: [3 same 日本語]",
    "emoji: [2 same 😀]",
    "empty: [0 same ]",
    "cut UTF-8: [error 1113]",
    "lone surrogate: [error 1113]",
    "Shift-JIS: [日本]",
    "lossy: [é??]",
    "marked.txt: [こんにちは😀]",
    "plain.txt: [世界]",
    "empty.txt: []",
    "missing.txt: [cannot open missing.txt]",
  ]);
});
