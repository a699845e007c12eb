import { describe, expect, test } from "vitest";
import { excessOf } from "../../server/src/model/text/amounts";
import { bufferAt } from "../../server/src/model/text/buffers";
import { sizeOf } from "../../server/src/model/text/sizes";
import { marked } from "../support/project";

const inFunction = (code) =>
  marked(`#include <memory>
#include <string>
#include <vector>
#define COUNT(a) (sizeof(a) / sizeof(*(a)))
struct Record { wchar_t name[12]; };
void f(const char* text, int n, Record* record) { wchar_t wide[10]; ${code} }`);

/** `2n+1` for twice one unknown quantity, plus one. */
const spell = (amount) =>
  amount && [...[...amount.multiples.values()].map((each) => `${each}n`), amount.constant].join("+");

test.for([
  ["std::get<std::wstring>(row)", "class"],
  ["std::get<0>(row)", "unknown"],
  ["std::get<n>(row)", "unknown"],
])("%s is of %s type", ([code, kind]) => {
  const { model, node } = inFunction(`use(«${code}»);`);
  expect(model.typeOf(node).kind).toBe(kind);
});

describe("a size", () => {
  test.for([
    ["use(«sizeof wide»);", "20", true],
    ["use(«sizeof record->name - 2»);", "22", true],
    ["use(«sizeof wide / sizeof wide[0]»);", "10", false],
    ["use(«_countof(wide)»);", "10", false],
    ["use(«COUNT(record->name)»);", "12", false],
    ["int size = sizeof wide; size >>= 1; use(«size»);", "10", false],
    ["size_t size = strlen(text); ++size; use(«(int)(size * sizeof(WCHAR))»);", "2n+2", true],
    ["std::vector<char> bytes(n * 3); use(«bytes.size()»);", "3n+0", false],
    ["int size = 4; if (n) size = 8; use(«size»);", "1n+0", false],
  ])("%s is %s", ([code, value, countsBytes]) => {
    const { model, node } = inFunction(code);
    const size = sizeOf(model, node);
    expect([spell(size), size.byteFactors.length > 0]).toEqual([value, countsBytes]);
  });

  test.for([
    ["int size = strlen(text) + 1; «use(size, lstrlenA(text))»;", 1],
    ["std::string s; const char* p = s.c_str(); «use(s.length(), strlen(p))»;", 0],
    ["int size = n; std::vector<char> bytes(size); «use(bytes.size(), size - 2)»;", 2],
    ["int size = n; n = other(); «use(size, n)»;", undefined],
    ["int size = n; fill(&size); «use(size, n)»;", undefined],
  ])("in %s the first exceeds the second by %s", ([code, excess]) => {
    const { model, node } = inFunction(code);
    expect(excessOf(...node.arguments.map((each) => sizeOf(model, each)))).toBe(excess);
  });
});

test.for([
  ["use(«wide»);", "20", "garbage"],
  ["wchar_t zeroed[4] = {}; use(«&zeroed[0]»);", "8", "zeros"],
  ["use(«record->name»);", "24", undefined],
  ["wchar_t* p = (wchar_t*)malloc(n); use(«p»);", "1n+0", "garbage"],
  ["wchar_t* p = (wchar_t*)calloc(n + 1, 2); use(«p»);", "2n+2", "zeros"],
  ["wchar_t* p = (wchar_t*)LocalAlloc(LPTR, n); use(«p»);", "1n+0", "zeros"],
  ["std::unique_ptr<wchar_t[]> p(new wchar_t[n]); use(«p.get()»);", "2n+0", "garbage"],
  ["auto p = std::make_unique<wchar_t[]>(n); use(«p.get()»);", "2n+0", "zeros"],
  ["std::wstring s; s.resize(n); use(«&s[0]»);", "2n+0", "zeros"],
  ["std::vector<wchar_t> v(n); v.push_back(0); use(«v.data()»);", undefined, undefined],
  ["wchar_t* p = wide; if (n) p = new wchar_t[n]; use(«p»);", undefined, undefined],
])("the buffer in %s has %s bytes of %s", ([code, bytes, start]) => {
  const { model, node } = inFunction(code);
  const buffer = bufferAt(model, node, 2);
  expect([spell(buffer.bytes), buffer.start]).toEqual([bytes, start]);
});
