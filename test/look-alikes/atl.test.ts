import { testLookAlikes } from "../support/cases";

testLookAlikes("dangling-conversion", {
  "a getter that copies a member through a local": `struct Tab { CString kept;
    CString label() { CString s; «s.Format(_T("%d"), 1)¦s = kept»; return s; } LPCTSTR f() { return label(); } };`,
  "a local CString that a lookup fills": `LPCTSTR f(Table& t) { CString s; t.«GetWindowText(s)¦Lookup(1, s)»; return s; }`,
  "a local CString of which a copy is kept": `CString last; LPCTSTR f() { CString s(_T("on")); «¦last = s;» return s; }`,
  "a copy of the caller's CString": `void f(«LPCTSTR¦const CString&» given) { LPCTSTR p = CString(given); use(p); }`,
  "a copy of a lasting _bstr_t": `_bstr_t kept; _bstr_t name() { return «kept + L"a"¦kept»; }
    const wchar_t* f() { return name(); }`,
  "a count of references in front of the text": `struct Text { Text(); char* p; operator const char*() const { return p; }
    ~Text() { if (p«¦ && --p[-1] == 0») free(p); } }; const char* f() { return Text(); }`,
  "a wrapper around a CString": `#include <string>
    struct Text { Text(); «std::string¦CStringA» s; const char* get() const { return s.«c_str¦GetString»(); } };
    const char* f() { return Text().get(); }`,
  "a BSTR that its owner lets go of": `BSTR f() { CComBSTR b(L"a"); BSTR r = b.m_str; «¦b.m_str = 0;» return r; }`,
  "a pointer that is only tested": `#include <string>
    std::string name(); void f() { const char* dot = strchr(name().c_str(), '.'); if (dot) use(«dot¦1»); }`,
  "a standard string that no build can turn into a pointer": `#include <string>
    std::string name(); void f() { const char* p = name()«.c_str()¦»; use(p); }`,
});

const project = (characterSet: string, file: string): string => `<VisualStudioProject Version="9.00"><Configurations>
  <Configuration Name="Debug|Win32" ConfigurationType="1" CharacterSet="${characterSet}"/></Configurations>
  <Files><File RelativePath="${file}"/></Files></VisualStudioProject>`;
const narrowsInLoop = "inline void f(TCHAR* t) { USES_CONVERSION; while (more()) use(T2A(t)); }";

testLookAlikes("atl-conversion-in-loop", {
  "an unlisted file of a Unicode project": {
    "app.vcproj": `<VisualStudioProject Version="9.00"><Configurations>
      <Configuration Name="Debug|Win32" ConfigurationType="1" CharacterSet="«2¦1»"/></Configurations>
      <Files><File RelativePath="stdafx.h"/></Files></VisualStudioProject>`,
    "stdafx.h": "#include <atlbase.h>",
    "spare.cpp": '#include "stdafx.h"\nvoid f(wchar_t* w) { USES_CONVERSION; while (more()) use(W2T(w)); }',
  },
  "an unlisted file of an ANSI project": {
    "app.vcproj": project("«1¦2»", "stdafx.h"),
    "stdafx.h": "#include <atlbase.h>",
    "spare.cpp": `#include "stdafx.h"\n${narrowsInLoop}`,
  },
  "an unlisted file that does not turn Unicode on": {
    "app.vcproj": project("2", "stdafx.h"),
    "stdafx.h": "«#define _UNICODE¦»\n#include <atlbase.h>",
    "spare.cpp": `#include "stdafx.h"\n${narrowsInLoop}`,
  },
  "a header of an ANSI project": { "app.vcproj": project("«1¦2»", "rows.h"), "rows.h": narrowsInLoop },
  "a header that no Unicode project borrows": {
    "lib/lib.vcproj": project("2", "rows.h"),
    "lib/rows.h": narrowsInLoop,
    "app/app.vcproj": project("«1¦2»", "main.cpp"),
    "app/main.cpp": '#include "../lib/rows.h"',
  },
  "a short array": `wchar_t* names[«9000¦3»]; void f() { USES_CONVERSION; for (wchar_t* each : names) use(W2A(each)); }`,
  "the first pass alone": `void f(wchar_t* w, int n) { USES_CONVERSION;
    for (int i = 0; i < n; i++) if (i «>¦==» 0) use(W2A(w)); }`,
  "a flag that ends the loop": `void f(wchar_t* w) { USES_CONVERSION; bool done = false;
    while (!done && next()) if (fits()) { use(W2A(w)); «¦done = true;» } }`,
  "the names of one dispatch member": `void «GetAll¦GetIDsOfNames»(wchar_t** names, int n) { USES_CONVERSION;
    for (int i = 0; i < n; i++) use(W2A(names[i])); }`,
  "a count up to a small named size": `const int maps = «5000¦16»;
    void f(wchar_t** names) { USES_CONVERSION; for (int i = 0; i < maps; i++) use(W2A(names[i])); }`,
  "one step of a state machine": `void f(wchar_t* host, int state, int kind) { USES_CONVERSION;
    while (state != 2) switch («kind¦state») { case 0: state = open(W2A(host)); break; default: state = 2; } }`,
});

testLookAlikes("atl-legacy-conversion", {
  "a branch for an old ATL":
    "void f(wchar_t* w) { USES_CONVERSION;\n#if «LEVEL¦_ATL_VER» < 0x700\nuse(W2A(w));\n#endif\n}",
  "a copy of one of ATL's headers": {
    "old.h": `// Copyright (C) 1998 Some Vendor\n#ifndef «OLD_H¦__ATLCOM_H__»\n#define «OLD_H¦__ATLCOM_H__»
      inline void f(wchar_t* w) { USES_CONVERSION; use(W2A(w)); }\n#endif\nint more;`,
  },
  "a constant": 'const CStringW key«¦ = L"Size"»; void f() { USES_CONVERSION; use(W2A(key)); }',
  "a class's name": "void f(CRuntimeClass* c) { USES_CONVERSION; use(A2W(c->«other¦m_lpszClassName»)); }",
  "a string resource":
    "void f() { USES_CONVERSION; CStringW s; s.«GetEnvironmentVariable¦LoadString»(id); use(W2A(s)); }",
  "the text of a GUID": "void f() { USES_CONVERSION; LPOLESTR s; «Describe¦StringFromCLSID»(id, &s); use(W2A(s)); }",
  "a font's name": "void f(LOGFONTW& font) { USES_CONVERSION; use(W2A(font.«other¦lfFaceName»)); }",
  "a global that only ever holds a literal": {
    "name.h": "#include <string>\nextern std::string product;",
    "name.cpp": '#include "name.h"\nstd::string product("Lamp");\nvoid set() { «product = getenv("P");¦» }',
    "a.cpp": '#include "name.h"\nvoid f() { USES_CONVERSION; use(A2W(product.c_str())); }',
  },
  "a pointer to a small array": `wchar_t verb[] = L"open";
    void f(wchar_t* given) { USES_CONVERSION; LPCWSTR p = «given¦verb»; if (p) use(W2A(p)); }`,
  "a resource in an allocated buffer": `void f(int n) { USES_CONVERSION; wchar_t* p = allocate(n);
    «GetWindowTextW(window¦LoadStringW(module, id», p, n); use(W2A(p)); }`,
  "a format of bounded parts": `CStringW home() { wchar_t path[260]; GetModuleFileNameW(0, path, 260); return path; }
    void f(LPCWSTR name) { USES_CONVERSION; CStringW s; s.Format(L"%s/%s", home(), «name¦L"a.ini"»); use(W2A(s)); }`,
  "a parameter for which callers pass literals": `void say(LPCWSTR w) { USES_CONVERSION; use(W2A(w)); }
    void f(BSTR given) { say(L"on"); say(«given¦L"off"»); }`,
  "a string of literals and numbers": `void f(LPCTSTR name) { USES_CONVERSION; CString s = _T("Row");
    s += TEXT(" "); s.AppendFormat(_T("%s %d"), «name¦OLESTR("no.")», 3); use(T2CA(s)); }`,
  "the application's name": "void f(CWinApp* app) { USES_CONVERSION; use(T2CA(app->«m_lpCmdLine¦m_pszAppName»)); }",
  "another library's macro of that name": "#include <«atlbase.h¦Core/Text.hpp»>\nvoid f(wchar_t* w) { use(W2A(w)); }",
});

testLookAlikes("unused-uses-conversion", {
  "one that a macro brings along": `#define WITH_TEXT(w) { «¦USES_CONVERSION;» char* text = «narrow¦W2A»(w);
    void f(wchar_t* w) { «USES_CONVERSION;¦» WITH_TEXT(w) use(text); } }`,
  "a conversion whose name is pasted": `#define CONVERT(from, to, s) from##«To¦2»##to(s)
    void f(wchar_t* w) { USES_CONVERSION; use(CONVERT(W, A, w)); }`,
  "a macro that the includer supplies": {
    "text.h": "#define NARROW(w) «CW2A¦W2A»(w)",
    "show.h": "inline void f(wchar_t* w) { USES_CONVERSION; use(NARROW(w)); }",
  },
});
