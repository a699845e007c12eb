#include <windows.h>
#include <string>

void trace(const std::string& name, LPCTSTR path) {
  OutputDebugString((LPCTSTR)"started");  // expect: narrow-string-cast-to-wide safe
  OutputDebugString((const TCHAR*)"plain TCHAR");  // expect: narrow-string-cast-to-wide nofix
  OutputDebugString((LPCTSTR)name.c_str());  // expect: narrow-string-cast-to-wide nofix
  OutputDebugStringW((LPCWSTR)path);
  OutputDebugString((LPCTSTR)TEXT("right already"));
}
