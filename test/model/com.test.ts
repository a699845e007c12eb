import { expect, test } from "vitest";
import { overwriteBefore } from "../../server/src/model/com/last-error";
import { lenderOf } from "../../server/src/model/com/lenders";
import { outParameterNamed } from "../../server/src/model/com/out-strings";
import { readsAfter } from "../../server/src/model/com/string-uses";
import { textOf } from "../../server/src/syntax/walk";
import { marked } from "../support/project";

test.each([
  ["struct A : IUnknown { STDMETHOD(Get)(BSTR* out) { «out»; } };", "bstr"],
  ["struct A : IMFSource { virtual HRESULT Get(WCHAR** out) { «out»; } };", "task"],
  ["STDMETHODIMP Unseen::Get(LPOLESTR* out) { «out»; }", "task"],
  ["struct A : IUnknown { STDMETHOD(Get)(LPCOLESTR* out) { «out»; } };", undefined],
  ["struct A : IUnknown { STDMETHOD(Get)(BSTR in) { «in»; } };", undefined],
  ["struct A : IUnknown { HRESULT Helper(BSTR* out) { «out»; } };", undefined],
  ["struct A { virtual HRESULT Get(BSTR* out) { «out»; } };", undefined],
])("what a caller will release: %s", (source, expected) => {
  const { node, model } = marked(source);
  expect(outParameterNamed(model, node)?.family).toBe(expected);
});

test.each([
  ["CComBSTR text; «text»;", "text"],
  ["std::wstring text; const wchar_t* p = text.c_str(); «p»;", "text.c_str()"],
  ["«m_freed»;", "m_freed"],
  ["«m_freed»; m_freed = NULL;", undefined],
  ["«m_other»;", undefined],
  ["CComBSTR text; «text.m_str»; text.Detach();", undefined],
  ["CComBSTR text; «text.Copy()»;", undefined],
])("what only lends its text: %s", (code, expected) => {
  const { node, model } = marked(
    `struct A { ~A() { SysFreeString(m_freed); } BSTR m_freed, m_other; void f() { ${code} } };`,
  );
  const lender = lenderOf(model, node);
  expect(lender && textOf(lender)).toBe(expected);
});

test.each([
  ["", 0],
  ["if (s) std::wcout << s;", 2],
  ["std::wstring copy(s, s + wcslen(s));", 3],
  ["list.AddString(s);", 1],
  ["for (wchar_t* at = s; *at; ++at) *at = towlower(*at);", 1],
  ["list.SetItemDataPtr(0, s);", undefined],
  ["_bstr_t owner(s, false);", undefined],
  ["_bstr_t copy{s, true};", 1],
  ["StrFree(s);", undefined],
  ["kept = wcschr(s, 1);", undefined],
  ["Unknown(s);", undefined],
])("how often a string is only read: %s", (code, expected) => {
  const source = `LPWSTR kept; void f(CListBox& list) { LPOLESTR s; «StringFromIID(id, &s)»; ${code} }`;
  const { node, model } = marked(source, { kind: "call" });
  expect(readsAfter(model, node, model.variableOf(node.arguments[1].operand))?.length).toBe(expected);
});

test.each([
  ["if (!Open()) { free(p); CloseHandle(h); «GetLastError()»; }", "free(p)"],
  ["if (bind(s) != 0) { VERIFY(closesocket(s)); «WSAGetLastError()»; }", "closesocket(s)"],
  ["if (bind(s) == 0) { closesocket(s); «WSAGetLastError()»; }", undefined],
  ["if (Open()) { CloseHandle(h); «GetLastError()»; }", undefined],
  ["if (!Open()) { CloseHandle(h); Retry(); «GetLastError()»; }", undefined],
  ["if (!list.empty()) { CloseHandle(h); «GetLastError()»; }", undefined],
])("what overwrites an error: %s", (code, expected) => {
  const { node, model } = marked(`void f() { ${code} }`, { kind: "call" });
  const overwrite = overwriteBefore(model, node);
  expect(overwrite && textOf(overwrite.cleanUp)).toBe(expected);
});
