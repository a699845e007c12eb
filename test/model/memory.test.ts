import { describe, expect, test } from "vitest";
import { guidanceAt } from "../../server/src/engine/cursor";
import { allocators, families, isHeapFamily, releasers } from "../../server/src/knowledge/allocators";
import { allocatorOf } from "../../server/src/model/memory/allocator-calls";
import { holderOf } from "../../server/src/model/memory/elements";
import { throwsOnFailure } from "../../server/src/model/memory/operators";
import { originsOf } from "../../server/src/model/memory/origins";
import { freedMembersOf } from "../../server/src/model/memory/owners";
import { macroReleaseOf } from "../../server/src/model/memory/macro-releases";
import { releaseAt } from "../../server/src/model/memory/releases";
import { textOf } from "../../server/src/syntax/walk";
import { articleOf } from "../../server/src/workspace/assets";
import { marked, projectOf, root } from "../support/project";

describe("the table of allocators", () => {
  test("names for each family a release that releases that family", () => {
    for (const [family, { release, header }] of Object.entries(families)) {
      if (header) expect(releasers.get(release), release).toEqual({ family, argument: 0 });
    }
  });

  test("spells out the A and W forms", () => {
    expect(["SHStrDup", "SHStrDupA", "SHStrDupW"].map((name) => allocators.get(name).out)).toEqual([1, 1, 1]);
    expect(isHeapFamily(allocators.get("alloca").family)).toBe(false);
  });
});

test.each([
  ["void f(CComPtr<IShellItem2> item, LPWSTR s) { «item->GetDisplayName(0, &s)»; }", "task 1"],
  ["void f(WRL::ComPtr<IMFActivate> it, LPWSTR s, UINT n) { «it->GetAllocatedString(KEY, &s, &n)»; }", "task 1"],
  ["void f(LPMONIKER name, LPWSTR s) { «name->GetDisplayName(0, 0, &s)»; }", "task 2"],
  ["void f(IMMDevice* device, LPWSTR s) { «device->lpVtbl->GetId(device, &s)»; }", "task 1"],
  ["void f(IMMDevice* device, LPWSTR s) { «IMMDevice_GetId(device, &s)»; }", "task 1"],
  ["void f(IXMLDOMNodePtr node, BSTR s) { «node->get_text(&s)»; }", "bstr 0"],
  ["void f(BSTR s) { «_com_util::ConvertBSTRToString(s)»; }", "new[] result"],
  ["void f(BYTE* p, UINT n) { «AfxGetApp()->GetProfileBinary(a, b, &p, &n)»; }", "new[] 2"],
  ['void f() { «realpath("a", NULL)»; }', "malloc result"],
  ['void f(char* buffer) { «realpath("a", buffer)»; }', undefined],
  ["void f(LPWSTR s) { «FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM, 0, 0, 0, s, 9, 0)»; }", undefined],
  ["void f(Printer* printer, LPWSTR s) { «printer->GetDisplayName(0, &s)»; }", undefined],
  ["struct A { void get_Name(BSTR* s) { *s = 0; } }; void f(A* a, BSTR s) { «a->get_Name(&s)»; }", undefined],
])("what a call allocates: %s", (source, expected) => {
  const { node, model } = marked(source, { kind: "call" });
  const allocator = allocatorOf(model, node);
  expect(allocator && `${allocator.family} ${allocator.out ?? "result"}`).toBe(expected);
});

test.each([
  ["«rows.back()»;", "rows"],
  ["for (auto it = rows.begin(); it != rows.end();) «*it++»;", "rows"],
  ["auto it = byId.find(1); «it->second»;", "byId"],
  ["for (auto& entry : byId) «entry.second»;", "byId"],
  ["for (auto& entry : byId) «entry.first»;", undefined],
  ["auto it = rows.begin(); it = others.begin(); «*it»;", undefined],
  ["«rows.data()»;", undefined],
])("what holds an element: %s", (code, expected) => {
  const { node, model } = marked(`std::vector<int*> rows, others; std::map<int, int*> byId; void f() { ${code} }`);
  const holder = holderOf(model, node);
  expect(holder && textOf(holder)).toBe(expected);
});

test.each([
  ["void Free(void* p) { if (p) CoTaskMemFree(p); }", "task"],
  ["template <class T> void Free(T*& p) { delete[] p; p = NULL; }", "new[]"],
  ["void innerFree(void* p) { free(p); } void Free(void* p) { innerFree(p); }", "malloc"],
  ["void Free(Node* p) { if (--p->count == 0) delete p; }", undefined],
  ["void Free(Node* p) { free(p->name); }", undefined],
  ["void Free(void* p) {\n#ifdef A\nfree(p);\n#else\nLocalFree(p);\n#endif\n}", undefined],
  ["void Free(void* p) { Free(p); }", undefined],
])("what a function releases: %s", (definition, expected) => {
  const { node, model } = marked(`${definition}\nvoid f(Node* node) { «Free(node)»; }`, { kind: "call" });
  expect(releaseAt(model, node)?.family).toBe(expected);
});

describe("where a pointer came from", () => {
  test.each([
    ["void f() { char* p = new char[2]; char* q = p; «q»; }", ["new[]"]],
    ["void f(bool b) { void* p = 0; if (b) p = malloc(1); else p = new int; «p»; }", ["malloc", "new"]],
    ["void f() { char a[2]; char* p = a; «p»; }", ["stack"]],
    ["void f(REFCLSID id) { LPOLESTR p = new wchar_t[2]; StringFromCLSID(id, &p); «p»; }", ["task"]],
    ["void* make() { return LocalAlloc(0, 1); } void f() { «make()»; }", ["local"]],
    ["void make(BSTR* out) { *out = SysAllocString(0); } void f() { BSTR p; make(&p); «p»; }", ["bstr"]],
    ["void f(char* p) { «p»; }", ["unknown"]],
    ["void f(void* at) { «new (at) int»; }", ["unknown"]],
    ["char* again() { return again(); } void f() { «again()»; }", ["unknown"]],
    ["struct A { virtual int* make() { return new int; } }; void f(A& a) { «a.make()»; }", ["unknown"]],
    ["void* malloc(size_t) { static char pool[8]; return pool; } void f() { «malloc(1)»; }", ["unknown"]],
  ])("%s", (source, expected) => {
    const { node, model } = marked(source);
    const { allocations, hasUnknown } = originsOf(model, node);
    expect([...allocations.map(({ family }) => family).sort(), ...(hasUnknown ? ["unknown"] : [])]).toEqual(expected);
  });
});

test.each([
  ["#define M(p) if (p) { delete [] (p); p = 0; }", { family: "new[]", argument: 0 }],
  ["#define M(heap, p) HeapFree(heap, 0, (void*)(p))", { family: "heap", argument: 1 }],
  ["#define N(p) free(p)\n#define M(p) N(p)", { family: "malloc", argument: 0 }],
  ["#define M(p) delete *p", undefined],
  ["#define M(p) pool.free(p)", undefined],
  ["#ifdef A\n#define M(p) delete p\n#else\n#define M(p) free(p)\n#endif", undefined],
])("what a macro releases: %s", (definition, expected) => {
  expect(macroReleaseOf(marked(`${definition}\nint «x»;`).model, "M")).toEqual(expected);
});

test("a destructor frees members through methods in another file", () => {
  const { node, model } = marked({
    "a.h": "struct «A» { ~A(); void clear(); int *one, *kept, *rows[2]; A* next; };",
    "a.cpp": '#include "a.h"\nA::~A() { clear(); delete next->kept; }\nvoid A::clear() { delete one; free(rows[0]); }',
  });
  const freed = freedMembersOf(model, node.parent).map((it) => [it.member.name.text, it.release.family, it.isElement]);
  expect(freed).toEqual([
    ["one", "new", false],
    ["rows", "malloc", true],
  ]);
});

test.each([
  ["", true],
  ["void start() { AfxSetNewHandler(giveUp); }", false],
])("whether new throws, beside: %s", (other, expected) => {
  const { node, model } = marked({ "a.cpp": "void f() { «new int»; }", "b.cpp": other });
  expect(throwsOnFailure(model, node)).toBe(expected);
});

describe("the hover", () => {
  const notesAt = (source) => {
    const { project } = projectOf({ "a.cpp": source.replace("|", "") });
    return guidanceAt(project, `${root}/a.cpp`, source.indexOf("|")).filter(({ topic }) => topic === "memory");
  };

  test.each([
    ["struct Job {}; void f() { n|ew Job; }", "`operator new`, then constructs the `Job`. It throws"],
    ["void f() { |new (std::nothrow) int[2]; }", "leaves each `int` unset. It gives null"],
    ["struct Job { void* operator new(size_t); }; void f() { |new Job; }", "`Job::operator new`"],
    ["struct Job {}; void f(void* at) { |new (at) Job; }", "placement"],
    ["struct Job { void* oper|ator new(size_t); };", "runs no constructor"],
    ["void f() { ::operator n|ew[](4); }", "`operator delete[]`"],
  ])("%s", (source, expected) => {
    const [note] = notesAt(source);
    expect(note.paragraphs.join(" ")).toContain(expected);
    expect(articleOf("memory").sections.map(({ anchor }) => anchor)).toContain(note.section);
  });

  test("says nothing on the type", () => expect(notesAt("struct Job {}; void f() { new J|ob; }")).toEqual([]));
});
