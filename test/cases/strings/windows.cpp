// rules: strings
#include <windows.h>
#include <shlwapi.h>

#define DEFAULT_NAME TEXT("default")

bool compare(LPCTSTR name, LPCWSTR wide, BSTR text) {
  if (lstrcmpi(name, TEXT("m")) == -1) return true;  // expect: compare-exact-result safe
  if (CompareString(LOCALE_USER_DEFAULT, 0, name, -1, name, -1) == 1) return true;
  if (StrCmpLogicalW(wide, text) == -1) return true;
  if (name == DEFAULT_NAME) return true;  // expect: string-pointer-comparison unsafe
  if (name == RT_ICON) return true;
  return text != OLESTR("on");  // expect: string-pointer-comparison unsafe
}
