import { testLookAlikes } from "../support/cases";

const widen =
  "#include <string>\nstd::wstring widen(const std::string& s) { return std::wstring(s.begin(), s.end()); }\n";

testLookAlikes("bytewise-widening", {
  "a member whose name tells nothing": `#include <string>
    struct Tag { std::wstring wide() { return std::wstring(«path.begin(), path.end()¦kind.begin(), kind.end()»); } std::string path, kind; };`,
  "text from the program's own tables": `${widen} std::string «fileName¦keyword»() { return table[0]; }
    void f() { widen(«fileName¦keyword»()); }`,
  "text that nothing reads from outside": `${widen}
    void f(std::istream& in) { std::string s = "on"; «getline(in, s);¦» widen(s); }`,
});

testLookAlikes("unchecked-conversion", {
  "two arrays of one unseen length": `void f(HWND window) { WCHAR wide[«8¦CAPTION»]; char text[«256¦CAPTION»]; GetWindowTextA(window, text, 9);
 MultiByteToWideChar(CP_ACP, 0, text, -1, wide, «8¦CAPTION»); show(wide); }`,
  "a literal in a buffer of the platform's": `struct Own { wchar_t DeviceName[4]; };
 void f(«Own¦DISPLAY_DEVICEW»* d) { MultiByteToWideChar(CP_ACP, 0, "DISPLAY", -1, d->DeviceName, sizeof(d->DeviceName) / sizeof(wchar_t)); }`,
  "a record's name in a roomy buffer": `#include <string>
    struct Entry { std::string name; };
    void f(Entry* e) { wchar_t w[«64¦1024»]; MultiByteToWideChar(CP_ACP, 0, e->name.c_str(), -1, w, _countof(w)); show(w); }`,
  "text that only a macro passes": `«¦#define FAIL() fail(__FILE__)»
    void fail(const char* s) { wchar_t w[64]; MultiByteToWideChar(CP_ACP, 0, s, -1, w, 64); show(w); }`,
});

testLookAlikes("narrow-string-cast-to-wide", {
  "a variable that the Unicode build declares wide": `#include <string>
    void f() {\n«¦#ifdef UNICODE\nstd::wstring s = L"a";\n#else»\nstd::string s = "a";\n«¦#endif»\n open((wchar_t*)s.c_str()); }`,
  "bytes that are handed out as data": `#include <string>
    struct Text { const char* «name¦data»() const { return (const char*)all.c_str(); } std::wstring all; };`,
});

testLookAlikes("unterminated-conversion", {
  "a length that was stored in a file": `void f(FILE* in, char* s) { int n; wchar_t w[64];
    «n = fread(s, 1, 9, in)¦fread(&n, 4, 1, in)»; MultiByteToWideChar(CP_UTF8, 0, s, n, w, 64); wcslen(w); }`,
});
