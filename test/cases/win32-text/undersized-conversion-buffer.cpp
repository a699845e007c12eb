// rules: win32-text
#include <windows.h>
#include <stdlib.h>
#include <wchar.h>
#include <string>
#include <vector>

char* oneByteEach(const wchar_t* in) {
  int size = (int)wcslen(in) + 1;
  char* out = new char[size];
  WideCharToMultiByte(CP_UTF8, 0, in, -1, out, size, NULL, NULL);  // expect: undersized-conversion-buffer unsafe
  return out;
}

char* twoBytesEach(const wchar_t* in, UINT codePage) {
  const int length = lstrlenW(in) + 1;
  char* out = (char*)malloc(length * 2);
  WideCharToMultiByte(codePage, 0, in, length, out, length * 2, NULL, NULL);  // expect: undersized-conversion-buffer unsafe
  return out;
}

std::string sizeOfWideEach(const std::wstring& in) {
  std::string out(in.size() * sizeof(wchar_t), '\0');
  out.resize(WideCharToMultiByte(65001, 0, in.data(), (int)in.size(), &out[0], (int)out.size(), nullptr, nullptr));  // expect: undersized-conversion-buffer unsafe
  return out;
}

int lengthIsAParameter(const wchar_t* in, int length, char* out) {
  return WideCharToMultiByte(CP_UTF8, 0, in, length, out, length, NULL, NULL);  // expect: undersized-conversion-buffer nofix
}

std::wstring oneShort(const char* in) {
  const int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  std::wstring out(count - 1, L'\0');
  if (!MultiByteToWideChar(CP_UTF8, 0, in, -1, &out[0], count - 1)) return L"";  // expect: undersized-conversion-buffer unsafe
  return out;
}

std::wstring stringHasItsOwnTerminator(const char* in) {
  const int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  std::wstring out(count - 1, L'\0');
  MultiByteToWideChar(CP_UTF8, 0, in, -1, &out[0], count - 1);
  return out;
}

wchar_t* queryLeftOutTheTerminator(const std::string& in) {
  const int count = MultiByteToWideChar(CP_UTF8, 0, in.c_str(), (int)in.size(), NULL, 0);
  wchar_t* out = new wchar_t[count + 1];
  MultiByteToWideChar(CP_UTF8, 0, in.c_str(), -1, out, count);  // expect: undersized-conversion-buffer unsafe
  return out;
}

int threeOrMore(const std::wstring& in) {
  std::vector<char> three(in.size() * 3 + 1);
  std::vector<char> four(4 * (in.size() + 1));
  return WideCharToMultiByte(CP_UTF8, 0, in.c_str(), -1, three.data(), (int)three.size(), NULL, NULL) +
         WideCharToMultiByte(CP_UTF8, 0, in.c_str(), -1, four.data(), (int)four.size(), NULL, NULL);
}

int twoAreEnoughForAnsi(const std::wstring& in) {
  std::vector<char> out(in.size() * 2 + 1);
  return WideCharToMultiByte(CP_ACP, 0, in.c_str(), -1, out.data(), (int)out.size(), NULL, NULL) +
         WideCharToMultiByte(GetACP(), 0, in.c_str(), -1, out.data(), (int)out.size(), NULL, NULL) +
         WideCharToMultiByte(932, 0, in.c_str(), -1, out.data(), (int)out.size(), NULL, NULL);
}

int oneUnitForEachByte(const std::string& in) {
  std::vector<wchar_t> out(in.size() + 1);
  return MultiByteToWideChar(CP_UTF8, 0, in.c_str(), -1, out.data(), (int)out.size());
}

std::string triesSmallThenAsks(const std::wstring& in) {
  std::string out(in.size(), '\0');
  int size = WideCharToMultiByte(CP_UTF8, 0, in.data(), (int)in.size(), &out[0], (int)out.size(), NULL, NULL);
  if (size == 0) {
    out.resize(WideCharToMultiByte(CP_UTF8, 0, in.data(), (int)in.size(), NULL, 0, NULL, NULL));
    size = WideCharToMultiByte(CP_UTF8, 0, in.data(), (int)in.size(), &out[0], (int)out.size(), NULL, NULL);
  }
  out.resize(size);
  return out;
}

std::wstring bothLeaveOutTheTerminator(const char* in) {
  const int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0) - 1;
  std::wstring out(count, L'\0');
  MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in), &out[0], count);
  return out;
}

std::wstring terminatorAddedBack(const char* in) {
  const int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0) - 1;
  std::wstring out(count, L'\0');
  MultiByteToWideChar(CP_UTF8, 0, in, -1, &out[0], count + 1);
  return out;
}

int toLegacy(const wchar_t* in, int length, char* out, UINT codePage) {
  return WideCharToMultiByte(codePage, 0, in, length, out, length * 2, NULL, NULL);
}

int inBothLegacyPages(const wchar_t* in, int length, char* out) {
  return toLegacy(in, length, out, CP_ACP) + toLegacy(in, length, out, CP_OEMCP);
}
