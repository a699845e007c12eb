// rules: win32-text
#include <windows.h>
#include <stdio.h>
#include <string>
#include <vector>

void show(const wchar_t*);
void showNarrow(const char*);
void send(const char* bytes, int count);

void literals() {
  show((LPCWSTR) "report.doc");  // expect: narrow-string-cast-to-wide safe
  show(reinterpret_cast<const wchar_t*>("two " "pieces"));  // expect: narrow-string-cast-to-wide safe
  show((LPCOLESTR)"Excel.Application");  // expect: narrow-string-cast-to-wide safe
  show((LPWSTR)"writable");  // expect: narrow-string-cast-to-wide safe
  show(LPCWSTR("functional"));  // expect: narrow-string-cast-to-wide safe
  showNarrow((LPCSTR)L"wide");  // expect: narrow-string-cast-to-wide safe
  BSTR name = (BSTR)"no length in front";  // expect: narrow-string-cast-to-wide nofix
}

void strings(const std::string& name, LPCSTR path, const std::wstring& wide, const char* plain) {
  show((LPCWSTR)name.c_str());  // expect: narrow-string-cast-to-wide nofix
  DeleteFileW((LPCWSTR)path);  // expect: narrow-string-cast-to-wide nofix
  DeleteFileW((LPCWSTR)plain);  // expect: narrow-string-cast-to-wide nofix
  showNarrow((const char*)wide.c_str());  // expect: narrow-string-cast-to-wide nofix
  char message[40];
  sprintf(message, "%d files", 3);
  MessageBoxW(NULL, (LPCWSTR)message, L"Done", MB_OK);  // expect: narrow-string-cast-to-wide nofix
}

void bytes(const std::wstring& wide, BYTE* data, char* block, std::vector<char>& buffer, void* any) {
  send((const char*)wide.c_str(), (int)wide.size() * 2);
  show((LPCWSTR)data);
  show((LPCWSTR)(block + 2));
  show((LPCWSTR)buffer.data());
  show((LPCWSTR)any);
  show((LPCWSTR)"h\0i\0\0");
  char filled[100];
  GetModuleFileNameW(NULL, (LPWSTR)filled, 50);
  show((LPCWSTR)filled);
}

std::wstring utf16InAString(const std::string& bytes) {
  return std::wstring((const wchar_t*)bytes.data(), bytes.size() / 2);
}

void bothWidths(LPCSTR text, bool isWide) {
  if (isWide) show((LPCWSTR)text);
  else showNarrow(text);
}

void resourceIds(LPCSTR type) {
  FindResourceW(NULL, (LPCWSTR)MAKEINTRESOURCEA(1), (LPCWSTR)RT_RCDATA);
}

void messages(const std::exception& error) {
  MessageBoxW(NULL, (LPCWSTR)error.what(), L"Error", MB_OK);  // expect: narrow-string-cast-to-wide nofix
}

void opened(char* name) {
  char fallback[] = "default.ini";
  show((LPCWSTR)fallback);  // expect: narrow-string-cast-to-wide nofix
  show((LPCWSTR)name);  // expect: narrow-string-cast-to-wide nofix
}

void received(const char* data, size_t size) {
  show((LPCWSTR)data);
}

void inAnUnknownBuild() {
  OutputDebugString((LPCTSTR)"fine in an ANSI build");
}

int main(int argc, char** argv) {
  show((LPCWSTR)argv[1]);  // expect: narrow-string-cast-to-wide nofix
}

void storageForEitherWidth(const char* in, bool isWide) {
  char user[64 * sizeof(wchar_t)];
  if (isWide) mbstowcs((wchar_t*)user, in, 64);
  else strcpy(user, in);
  if (isWide) show((wchar_t*)user);
}

wchar_t* viewAsWide(char* fromScript) { return (wchar_t*)fromScript; }
