import { testLookAlikes } from "../support/cases";

const widen =
  "#include <string>\nstd::wstring widen(const std::string& s) { return std::wstring(s.begin(), s.end()); }\n";

testLookAlikes("bytewise-widening", {
  "text from the program's own tables": `${widen} std::string «fileName¦keyword»() { return table[0]; }
    void f() { widen(«fileName¦keyword»()); }`,
  "text that nothing reads from outside": `${widen}
    void f(std::istream& in) { std::string s = "on"; «getline(in, s);¦» widen(s); }`,
});

testLookAlikes("unchecked-conversion", {
  "text that only a macro passes": `«¦#define FAIL() fail(__FILE__)»
    void fail(const char* s) { wchar_t w[64]; MultiByteToWideChar(CP_ACP, 0, s, -1, w, 64); show(w); }`,
});
