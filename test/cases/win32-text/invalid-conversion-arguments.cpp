// rules: win32-text
#include <windows.h>

const UINT kPage = CP_UTF8;

int flags(const char* in, const wchar_t* wide) {
  return MultiByteToWideChar(CP_UTF8, MB_PRECOMPOSED, in, -1, NULL, 0) +  // expect: invalid-conversion-arguments safe
         MultiByteToWideChar(kPage, MB_COMPOSITE | MB_ERR_INVALID_CHARS, in, -1, NULL, 0) +  // expect: invalid-conversion-arguments safe
         WideCharToMultiByte(65001, WC_NO_BEST_FIT_CHARS, wide, -1, NULL, 0, NULL, NULL) +  // expect: invalid-conversion-arguments safe
         WideCharToMultiByte(CP_UTF8, MB_ERR_INVALID_CHARS, wide, -1, NULL, 0, NULL, NULL);  // expect: invalid-conversion-arguments safe
}

int defaults(const wchar_t* in) {
  return WideCharToMultiByte(CP_UTF8, 0, in, -1, NULL, 0, "?", NULL);  // expect: invalid-conversion-arguments safe
}

bool isLossy(const wchar_t* in) {
  BOOL wasReplaced = FALSE;
  WideCharToMultiByte(CP_UTF8, 0, in, -1, NULL, 0, NULL, &wasReplaced);  // expect: invalid-conversion-arguments safe
  return wasReplaced != FALSE;
}

// Without the call, nothing would set the variable.
bool isLossyUnset(const wchar_t* in) {
  BOOL wasReplaced;
  WideCharToMultiByte(CP_UTF8, 0, in, -1, NULL, 0, NULL, &wasReplaced);  // expect: invalid-conversion-arguments nofix
  return wasReplaced != FALSE;
}

char* pagesDiffer(const wchar_t* in) {
  const int size = WideCharToMultiByte(CP_ACP, 0, in, -1, NULL, 0, NULL, NULL);
  char* out = new char[size];
  WideCharToMultiByte(CP_UTF8, 0, in, -1, out, size, NULL, NULL);  // expect: invalid-conversion-arguments nofix
  return out;
}

int accepted(const char* in, const wchar_t* wide, UINT page, DWORD given, BOOL* used) {
  return MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, in, -1, NULL, 0) +
         MultiByteToWideChar(CP_ACP, MB_PRECOMPOSED, in, -1, NULL, 0) +
         MultiByteToWideChar(page, MB_PRECOMPOSED, in, -1, NULL, 0) +
         MultiByteToWideChar(CP_UTF8, given, in, -1, NULL, 0) +
         WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, wide, -1, NULL, 0, 0, FALSE) +
         WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, used) +
         WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, wide, -1, NULL, 0, "?", used);
}

int fallsBack(const char* in) {
  UINT page = CP_UTF8;
  if (!MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, in, -1, NULL, 0)) page = CP_ACP;
  return MultiByteToWideChar(page, page == CP_ACP ? MB_PRECOMPOSED : 0, in, -1, NULL, 0);
}
