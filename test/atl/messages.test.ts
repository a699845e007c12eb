import { expect, test } from "vitest";
import { projectOf, root } from "../support/project";

function messagesFor(getter) {
  const text = `struct Cell { CString m_text; ${getter} }; void f(Cell& cell) { LPCTSTR p = cell.Text(); use(p); }`;
  const { check } = projectOf({ "a.cpp": text }, { select: ["dangling-conversion"] });
  return check(`${root}/a.cpp`).findings.map(({ message }) => message);
}

test("a copy of a member shares its buffer, so its text is not said to be freed", () => {
  expect(messagesFor("CString Text() const { return m_text; }")).toEqual([
    "The temporary 'cell.Text()' dies at the end of this statement, so 'p' dangles as soon as the string that it copied changes.",
  ]);
});

test("a string that is made for the call is freed", () => {
  expect(messagesFor("CString Text() const { return m_text.Left(1); }")).toEqual([
    "The temporary 'cell.Text()' frees its text at the end of this statement, so 'p' dangles.",
  ]);
});
