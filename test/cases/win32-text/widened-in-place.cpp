// rules: narrow-string-cast-to-wide
#define UNICODE
#define _UNICODE
#include <windows.h>
#include <string.h>
void toUnicode(char* text);
void prepare(const void* query);

bool widenedInPlace(const char* name, const wchar_t* mounted) {
  char volume[520];
  strcpy(volume, name);
  toUnicode(volume);
  return wcscmp(mounted, (WCHAR*)volume) == 0;
}

bool neverWidened(const char* name, const wchar_t* mounted) {
  char volume[520];
  strcpy(volume, name);
  return wcscmp(mounted, (WCHAR*)volume) == 0;  // expect: narrow-string-cast-to-wide
}

size_t inEachBuild(LPCTSTR query) {
#ifdef UNICODE
  return wcslen((LPCWSTR)query);
#else
  return strlen((LPCSTR)query);
#endif
}

size_t inAnyBuild(LPCTSTR query) {
  return strlen((LPCSTR)query);  // expect: narrow-string-cast-to-wide
}
