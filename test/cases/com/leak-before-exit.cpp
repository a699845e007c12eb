// rules: com-string-leak
#include <windows.h>
#include <cstdlib>
#include <cwchar>

void die(REFCLSID id) {
  LPOLESTR text;
  StringFromCLSID(id, &text);
  std::wprintf(L"%ls", text);
  std::exit(1);
}

void mayDie(REFCLSID id, bool isFatal) {
  LPOLESTR text;
  StringFromCLSID(id, &text);  // expect: com-string-leak
  std::wprintf(L"%ls", text);
  if (isFatal) std::exit(1);
}

void forever(REFCLSID id) {
  for (;;) {
    LPOLESTR text;
    StringFromCLSID(id, &text);  // expect: com-string-leak
    std::wprintf(L"%ls", text);
  }
}
