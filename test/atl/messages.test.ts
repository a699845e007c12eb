import { expect, test } from "vitest";
import { findingsIn } from "../support/cases";
import { projectOf, root } from "../support/project";

function messagesFor(getter) {
  const text = `struct Cell { CString m_text; Cell* m_next; TCHAR m_raw[8]; ${getter} }; void f(Cell& cell) { LPCTSTR p = cell.Text(); use(p); }`;
  const { check } = projectOf({ "a.cpp": text }, { select: ["dangling-conversion"] });
  return check(`${root}/a.cpp`).findings.map(({ message }) => message);
}

test.for([
  "CString Text() const { return m_text; }",
  "CString Text() const { if (m_next) return m_next->m_text; return CString(); }",
  'CString Text() const { return m_next ? m_next->Text() : _T(""); }',
  "const CString& Stored() const; CString Text() const { return Stored(); }",
])("a copy of a string that lives on shares its buffer: %s", (getter) => {
  expect(messagesFor(getter)).toEqual([]);
});

test.for([
  "CString Text() const { return m_text.Left(1); }",
  "CString Text() const { return m_raw; }",
  'CString Text() const { return m_next ? m_text : _T("none"); }',
  "CString Text() const { CString text = m_text; text.MakeUpper(); return text; }",
  "CString Text() const;",
])("a string that may be made for the call is freed: %s", (getter) => {
  expect(messagesFor(getter)).toEqual([
    "The temporary 'cell.Text()' frees its text at the end of this statement, so 'p' dangles.",
  ]);
});

test("Visual C++ 6 has no converter classes, so only a macro's trouble is reported, without a fix", () => {
  const code = "void f(wchar_t* w) { USES_CONVERSION; use(W2A(w)); while (more()) use(W2A(w)); }";
  const fixable = (options) =>
    findingsIn({ "a.cpp": code }, { select: ["atl"], standard: "c++03", ...options }).map(
      ({ rule, fixes }) => `${rule} ${fixes.length}`,
    );
  expect(fixable({})).toEqual(["atl-legacy-conversion 1", "atl-conversion-in-loop 1"]);
  expect(fixable({ mayNewGiveNull: true })).toEqual(["atl-conversion-in-loop 0"]);
});

test("a conversion inside a macro of the project has no fix", () => {
  const code = `#define WITH_TEXT(w) { USES_CONVERSION; char* text = W2A(w);
    void f(wchar_t* w) { WITH_TEXT(w) puts(text); } }`;
  expect(findingsIn({ "a.cpp": code }, { select: ["atl"] }).map(({ fixes }) => fixes)).toEqual([[]]);
});
