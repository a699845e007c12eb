import { testLookAlikes } from "../support/cases";

const widen =
  "#include <string>\nstd::wstring widen(const std::string& s) { return std::wstring(s.begin(), s.end()); }\n";

testLookAlikes("bytewise-widening", {
  "text from which all but ASCII is erased": `#include <string>
    std::wstring f(std::string s) { std::erase_if(s, [](int c) { return !«isspace¦isascii»(c); });
      return std::wstring(s.begin(), s.end()); }`,
  "a generic lambda that tests the high bit": `#include <string>
    std::wstring f(std::string s) { std::replace_if(s.begin(), s.end(), [](auto c) { return c «< 32¦& 0x80»; }, '?');
      return std::wstring(s.begin(), s.end()); }`,
  "the project's own test of a character": `#include <string>
    std::wstring f(std::string s) { if (std::any_of(s.begin(), s.end(), «isBlank¦isNonAscii»)) return L"";
      return std::wstring(s.begin(), s.end()); }`,
  "text that is all digits": `#include <string>
    std::wstring f(std::string s) { if (!std::«any_of¦all_of»(s.begin(), s.end(), ::isdigit)) return L"";
      return std::wstring(s.begin(), s.end()); }`,
  "a path of which only the extension is kept": `#include <string>
    void f(const std::string& path) { std::wstring w(path.begin(), path.end()); use(«PathFindFileNameW¦PathFindExtensionW»(w.c_str())); }`,
  "a path that every caller spells out": `#include <string>
    void load(const std::string& path) { use(std::wstring(path.begin(), path.end())); }
    void f() { load("sky.dds"); load(«getenv("SKIN")¦"sea.dds"»); }`,
  "a copy that stands in for a failed conversion": `#include <string>
    std::wstring f(const std::string& path) { «¦try { return codec.from_bytes(path); } catch (...) {}»
      return std::wstring(path.begin(), path.end()); }`,
  "a last resort for the project's own decoder": `#include <string>
    std::wstring decode(const std::string&); int check(const std::string&);
    std::wstring f(const std::string& path) { try { use(«check¦decode»(path)); }
      catch (...) { return std::wstring(path.begin(), path.end()); } }`,
  "characters that were tested first": `#include <string>
    std::string f(const std::wstring& path) { for (wchar_t c : path) if (c > «32¦127») fail();
      return std::string(path.begin(), path.end()); }`,
  "Latin-1, whose bytes are its characters": `#include <string>
    std::wstring «fromBytes¦fromLatin1»(const std::string& title) { return std::wstring(title.begin(), title.end()); }`,
  "a member whose name tells nothing": `#include <string>
    struct Tag { std::wstring wide() { return std::wstring(«path.begin(), path.end()¦kind.begin(), kind.end()»); } std::string path, kind; };`,
  "text from the program's own tables": `${widen} std::string «fileName¦keyword»() { return table[0]; }
    void f() { widen(«fileName¦keyword»()); }`,
  "a path from a table of literals": `${widen} struct Asset { const char* path; };
    const Asset assets[] = {{"sky.dds"}, {«getenv("SKIN")¦"sea.dds"»}};
    void f() { for (const Asset& each : assets) widen(each.path); }`,
  "a title that only constructors spell": `#include <string>
    struct Page { Page(std::string t) : title(t) {} std::string title;
      std::wstring wide() { return std::wstring(title.begin(), title.end()); } };
    struct Shop : Page { Shop() : Page("Shop") {} };
    void f() { auto page = std::make_unique<Page>(«getenv("USER")¦"Map"»); }`,
  "a folder that a function of the project spells": `${widen} std::string folder() { return «getenv("HOME")¦"data"»; }
    void f() { std::string path = folder() + "/a.png"; widen(path); }`,
  "a result that is put together from literals": `${widen} std::string inData(std::string s) { return "data/" + s; }
    void f(char** argv) { use(inData(argv[1])); widen(inData(«argv[2]¦"a.png"»)); }`,
  "what a function of the project fills with a literal": `${widen}
    void ask(std::string& out) { «std::cin >> out¦out = "a.png"»; } void f() { std::string s; ask(s); widen(s); }`,
  "text that nothing reads from outside": `${widen}
    void f(std::istream& in) { std::string s = "on"; «getline(in, s);¦» widen(s); }`,
});

testLookAlikes("unchecked-conversion", {
  "the path of an ANSI build": `void f(LPCTSTR «query¦path») {\n#ifndef UNICODE\nwchar_t w[MAX_PATH];
    MultiByteToWideChar(CP_ACP, 0, «query¦path», -1, w, MAX_PATH); show(w);\n#endif\n}`,
  "the file of a place in the source": `void log(const char* file, int «mode¦line») { wchar_t w[260];
    MultiByteToWideChar(CP_ACP, 0, file, -1, w, 260); show(w); }`,
  "room for the longest text of the system": `void f() { wchar_t w[«260¦32768»];
    MultiByteToWideChar(CP_ACP, 0, getenv("PATH"), -1, w, _countof(w)); show(w); }`,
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
  "a pointer that its receiver casts back": `void draw(const wchar_t* part) { paint(«¦(const char*)»part, 6); }
    void f() { draw((const wchar_t*)"BUTTON"); }`,
  "one arm of a union of both widths": `struct Note { «struct¦union» { const char* text; const wchar_t* wide; }; };
    void f(Note& note) { note.wide = (const wchar_t*)"saved"; }`,
  "a field out of sight in an ANSI build": {
    "app.vcproj": `<VisualStudioProject Version="9.00"><Configurations>
      <Configuration Name="Debug|Win32" ConfigurationType="1" CharacterSet="«1¦2»"/></Configurations>
      <Files><File RelativePath="a.cpp"/></Files></VisualStudioProject>`,
    "a.cpp": 'void f() { HOSTNOTE note; note.wide = (wchar_t*)"saved"; }',
  },
  "a range of bytes": `#include <string>
    void f(const std::wstring& w) { take((char*)w.c_str()«¦, (char*)(w.c_str() + w.size())»); }`,
  "a variable that the Unicode build declares wide": `#include <string>
    void f() {\n«¦#ifdef UNICODE\nstd::wstring s = L"a";\n#else»\nstd::string s = "a";\n«¦#endif»\n open((wchar_t*)s.c_str()); }`,
  "bytes that are handed out as data": `#include <string>
    struct Text { const char* «name¦data»() const { return (const char*)all.c_str(); } std::wstring all; };`,
});

testLookAlikes("unterminated-conversion", {
  "text that is continued at its end": `void f(char* s) { wchar_t w[64];
    int n = MultiByteToWideChar(CP_ACP, 0, s, strlen(s), w, 60); «use(n)¦wcscpy(w + n, L"!")»; wcslen(w); }`,
  "a terminator by the platform's name": `void f(char* s) { wchar_t w[64];
    int n = MultiByteToWideChar(CP_ACP, 0, s, strlen(s), w, 60); w[n] = «L'!'¦UNICODE_NULL»; wcslen(w); }`,
  "a length that was stored in a file": `void f(FILE* in, char* s) { int n; wchar_t w[64];
    «n = fread(s, 1, 9, in)¦fread(&n, 4, 1, in)»; MultiByteToWideChar(CP_UTF8, 0, s, n, w, 64); wcslen(w); }`,
});

testLookAlikes("undersized-conversion-buffer", {
  "a setting that refuses UTF-8": `struct Options { UINT page; void load() { page = ask(); if (page == «0¦CP_UTF8») page = 1252; } };
    int f(Options* o, const wchar_t* w, int n, char* out) { return WideCharToMultiByte(o->page, 0, w, n, out, n, NULL, NULL); }`,
  "the way back into the same code page": `void f(UINT page, char* s, wchar_t* w, int n) {
    MultiByteToWideChar(«1252¦page», 0, s, n, w, n); WideCharToMultiByte(page, 0, w, n, s, n, NULL, NULL); }`,
  "text that is read by its count": `void f(const wchar_t* w) {
    int n = WideCharToMultiByte(CP_UTF8, 0, w, -1, NULL, 0, NULL, NULL) - 1; char* out = new char[n + 1];
    WideCharToMultiByte(CP_UTF8, 0, w, -1, out, n, NULL, NULL); if (out != NULL) store(«¦n, »out); delete[] out; }`,
  "a zeroed block in a table": `void f(const char* s, wchar_t** rows, int i) {
    int n = MultiByteToWideChar(CP_ACP, 0, s, -1, NULL, 0); rows[i] = (wchar_t*)«malloc(n * 2)¦calloc(n, 2)»;
    MultiByteToWideChar(CP_ACP, 0, s, -1, rows[i], n - 1); }`,
  "a failure that is expected": `BSTR f(const char* s) {
    int n = MultiByteToWideChar(CP_ACP, 0, s, -1, NULL, 0) - 1; BSTR b = SysAllocStringLen(NULL, n);
    if (MultiByteToWideChar(CP_ACP, 0, s, -1, b, n) == 0) {
      if (GetLastError() == ERROR_INSUFFICIENT_BUFFER) return «NULL¦b»;
      fail(); }
    return b; }`,
  "a default character, which UTF-8 refuses": `int f(UINT page, const wchar_t* w, int n) { char* out = new char[n * 2]; BOOL lost;
    return WideCharToMultiByte(page, 0, w, n, out, n * 2, NULL, «NULL¦&lost»); }`,
});

testLookAlikes("conversion-size-in-bytes", {
  "a CString of formatted numbers": `void f(int n, const char* name) { CStringA s; s.Format(«"Row %s", name¦"Row %d", n»);
    wchar_t w[64]; MultiByteToWideChar(CP_ACP, 0, s, -1, w, sizeof(w)); }`,
  "room for the text that was copied": `void f(const char* s, const char* other) { int n = strlen(s) + 1;
    char* copy = (char*)malloc(999); strcpy(copy, «other¦s»); wchar_t* w = new wchar_t[n];
    MultiByteToWideChar(CP_ACP, 0, copy, -1, w, n * sizeof(wchar_t)); }`,
  "a copy to which nothing is added": `void f(const char* s) { int n = strlen(s) + 1; char* copy = new char[n + 9];
    for (int i = 0; i < n; i++) copy[i] = s[i]; «strcat(copy, ".txt");¦» wchar_t* w = new wchar_t[n];
    MultiByteToWideChar(CP_ACP, 0, copy, -1, w, n * sizeof(wchar_t)); }`,
  "room for a duplicate": `void f(const char* s, const char* other) { int n = strlen(s) + 1; char* copy = _strdup(«other¦s»);
    wchar_t* w = new wchar_t[n]; MultiByteToWideChar(CP_ACP, 0, copy, -1, w, n * sizeof(wchar_t)); }`,
  "room for the longest of the texts": `void f(char** rows, char** keys, int n) { int most = 0;
    for (int i = 0; i < n; i++) most = max(most, lstrlenA(«keys¦rows»[i]) + 1);
    most *= sizeof(wchar_t); wchar_t* w = (wchar_t*)malloc(most);
    for (int i = 0; i < n; i++) MultiByteToWideChar(CP_ACP, 0, rows[i], -1, w, most); }`,
});
