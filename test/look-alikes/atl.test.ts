import { testLookAlikes } from "../support/cases";

testLookAlikes("dangling-conversion", {
  "a standard string that no build can turn into a pointer": `#include <string>
    std::string name(); void f() { const char* p = name()«.c_str()¦»; use(p); }`,
});

testLookAlikes("atl-conversion-in-loop", {
  "a count up to a small named size": `const int maps = «5000¦16»;
    void f(wchar_t** names) { USES_CONVERSION; for (int i = 0; i < maps; i++) use(W2A(names[i])); }`,
  "one step of a state machine": `void f(wchar_t* host, int state, int kind) { USES_CONVERSION;
    while (state != 2) switch («kind¦state») { case 0: state = open(W2A(host)); break; default: state = 2; } }`,
});

testLookAlikes("atl-legacy-conversion", {
  "a font's name": "void f(LOGFONTW& font) { USES_CONVERSION; use(W2A(font.«other¦lfFaceName»)); }",
  "another library's macro of that name": "#include <«atlbase.h¦Core/Text.hpp»>\nvoid f(wchar_t* w) { use(W2A(w)); }",
});
