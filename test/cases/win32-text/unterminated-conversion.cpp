// rules: win32-text
#include <windows.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <algorithm>
#include <memory>
#include <string>
#include <vector>

void show(const wchar_t*);
void show(const char*);
void showPart(const wchar_t*, int count);

void measured(const char* in) {
  wchar_t path[MAX_PATH];
  if (!MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), path, MAX_PATH)) return;  // expect: unterminated-conversion unsafe
  DeleteFileW(path);
}

std::wstring queried(const std::string& in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in.c_str(), (int)in.length(), NULL, 0);
  wchar_t* buffer = new wchar_t[count + 1];
  MultiByteToWideChar(CP_UTF8, 0, in.c_str(), (int)in.length(), buffer, count);  // expect: unterminated-conversion unsafe
  std::wstring out(buffer);
  delete[] buffer;
  return out;
}

char* exactlyFull(const wchar_t* in) {
  const int length = lstrlenW(in);
  const int size = WideCharToMultiByte(CP_UTF8, 0, in, length, NULL, 0, NULL, NULL);
  char* out = (char*)malloc(size);
  WideCharToMultiByte(CP_UTF8, 0, in, length, out, size, NULL, NULL);  // expect: unterminated-conversion unsafe
  return out;
}

void zeroedButExactlyFull(const std::string& in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), nullptr, 0);
  std::vector<wchar_t> buffer(count);
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), &buffer[0], count);  // expect: unterminated-conversion unsafe
  show(&buffer[0]);
}

void owned(BSTR in) {
  const int size = WideCharToMultiByte(CP_UTF8, 0, in, SysStringLen(in), 0, 0, 0, 0);
  std::unique_ptr<char[]> text(new char[size + 1]);
  int written = WideCharToMultiByte(CP_UTF8, 0, in, SysStringLen(in), text.get(), size, 0, 0);  // expect: unterminated-conversion unsafe
  if (written) printf("%s", text.get());
}

void readFromFile(FILE* file) {
  char bytes[100];
  wchar_t text[101];
  size_t count = fread(bytes, 1, sizeof bytes, file);
  MultiByteToWideChar(CP_ACP, 0, bytes, (int)count, text, 100);  // expect: unterminated-conversion unsafe
  MessageBoxW(NULL, text, L"File", MB_OK);
}

void terminatorCounted(const std::string& in) {
  wchar_t path[MAX_PATH];
  if (MultiByteToWideChar(CP_UTF8, 0, in.c_str(), (int)in.size() + 1, path, MAX_PATH)) show(path);
}

void terminated(const char* in) {
  wchar_t path[MAX_PATH];
  int count = MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), path, MAX_PATH - 1);
  path[count] = L'\0';
  show(path);
}

void terminatedInOneGo(const char* in) {
  wchar_t path[MAX_PATH];
  path[MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), path, MAX_PATH - 1)] = 0;
  show(path);
}

void zeroedWithRoom(const std::string& in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), NULL, 0);
  wchar_t* first = (wchar_t*)calloc(count + 1, sizeof(wchar_t));
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), first, count);
  show(first);
  std::vector<wchar_t> second(count + 1);
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), second.data(), (int)second.size());
  show(second.data());
  wchar_t* third = new wchar_t[count + 1];
  memset(third, 0, (count + 1) * sizeof(wchar_t));
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), third, count);
  show(third);
}

void sizedStrings(const std::string& in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), NULL, 0);
  std::wstring text;
  text.resize(count);
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), &text[0], count);
  show(text.c_str());
  BSTR other = SysAllocStringLen(NULL, count);
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), other, count);
  show(other);
}

std::wstring usedWithItsLength(const std::string& in) {
  wchar_t buffer[100];
  int count = MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), buffer, 100);
  showPart(buffer, count);
  printf("%.*ls", count, buffer);
  return std::wstring(buffer, count);
}

void lengthFromElsewhere(const char* in, int length) {
  wchar_t buffer[100];
  if (MultiByteToWideChar(CP_UTF8, 0, in, length, buffer, 100)) show(buffer);
}

void fetched() {
  wchar_t wide[MAX_PATH];
  char narrow[MAX_PATH * 3];
  const DWORD length = GetCurrentDirectoryW(MAX_PATH, wide);
  if (WideCharToMultiByte(CP_UTF8, 0, wide, length, narrow, sizeof narrow, NULL, NULL)) show(narrow);  // expect: unterminated-conversion
}

void aSizeQueryCountsTheTerminator() {
  const DWORD size = GetCurrentDirectoryW(0, NULL);
  wchar_t* wide = new wchar_t[size];
  char narrow[1024];
  GetCurrentDirectoryW(size, wide);
  if (WideCharToMultiByte(CP_UTF8, 0, wide, size, narrow, sizeof narrow, NULL, NULL)) show(narrow);
}

std::wstring takesOffATerminatorThatWasNotCounted(const std::string& in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), NULL, 0);
  count = count > 0 ? count - 1 : 0;
  std::unique_ptr<wchar_t[]> text(new wchar_t[count + 1]);
  std::fill(text.get(), text.get() + count + 1, L'\0');
  MultiByteToWideChar(CP_UTF8, 0, in.data(), (int)in.size(), text.get(), count + 1);  // expect: unterminated-conversion
  return text.get();
}

void parse(const unsigned char* text);

void intoUnsignedBytes(const wchar_t* in) {
  unsigned char text[100];
  if (WideCharToMultiByte(CP_UTF8, 0, in, lstrlenW(in), (char*)text, 100, NULL, NULL)) parse(text);  // expect: unterminated-conversion
}

void appended(const char* in, std::wstring& out) {
  wchar_t text[100];
  if (MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), text, 100)) out.append(text);  // expect: unterminated-conversion
}

void zeroedWithNoSpare(const char* in) {
  wchar_t tested[64] = {};
  if (MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), tested, 64)) show(tested);  // expect: unterminated-conversion
  wchar_t ignored[64] = {};
  MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), ignored, 64);  // expect: unchecked-conversion unsafe
  show(ignored);
}
