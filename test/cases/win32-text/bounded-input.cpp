// rules: win32-text
#include <windows.h>
#include <shlwapi.h>

void show(const wchar_t*);
void show(const char*);

void nameOfFile(const char* path) {
  const char* name = PathFindFileNameA(path);
  wchar_t wide[MAX_PATH], brief[32];
  MultiByteToWideChar(CP_ACP, 0, name, -1, wide, MAX_PATH);
  MultiByteToWideChar(CP_ACP, 0, name, -1, brief, 32);  // expect: unchecked-conversion unsafe
  show(wide);
  show(brief);
}

void twins(HWND window) {
  wchar_t wide[200];
  char narrow[sizeof(wide) / sizeof(wchar_t)];
  GetWindowTextW(window, wide, 200);
  WideCharToMultiByte(CP_ACP, 0, wide, -1, narrow, sizeof narrow, NULL, NULL);
  show(narrow);
}

void roomy(DWORD error) {
  wchar_t wide[1024];
  char utf8[1024];
  FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM, NULL, error, 0, wide, 1024, NULL);
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, utf8, 1024, NULL, NULL);
  show(utf8);
}

void intoTheMiddle(const wchar_t* text) {
  char quoted[64] = "'";
  WideCharToMultiByte(CP_UTF8, 0, text, -1, quoted + 1, 61, NULL, NULL);
  show(quoted);
}

void givenArrays(const char* path) {
  wchar_t wide[MAX_PATH];
  MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, MAX_PATH);
  show(wide);
}

void givenAnything(const char* path) {
  wchar_t wide[MAX_PATH];
  MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, MAX_PATH);  // expect: unchecked-conversion unsafe
  show(wide);
}

void triedOnce(const char* path) {
  wchar_t wide[MAX_PATH];
  MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, MAX_PATH);  // expect: unchecked-conversion unsafe
  show(wide);
}

void passesOn(const char* path) { givenArrays(path); }

void callers(const char* unknown) {
  char path[MAX_PATH];
  GetModuleFileNameA(NULL, path, MAX_PATH);
  passesOn(path);
  givenArrays("default.ini");
  givenAnything(path);
  givenAnything(unknown);
  triedOnce("default.ini");
}
