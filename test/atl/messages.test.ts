import { expect, test } from "vitest";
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
