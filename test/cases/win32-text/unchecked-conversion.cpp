// rules: win32-text
#include <windows.h>
#include <stdio.h>
#include <string.h>
#include <string>
#include <vector>

void show(const wchar_t*);
void show(const char*);

void dropped(const char* in) {
  wchar_t title[64];
  MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64);  // expect: unchecked-conversion unsafe
  show(title);
}

void neverRead(const wchar_t* in) {
  char title[64];
  int written = WideCharToMultiByte(CP_ACP, 0, in, -1, title, sizeof title, NULL, NULL);  // expect: unchecked-conversion unsafe
  printf("%s\n", title);
}

void unbraced(const char* in) {
  wchar_t title[64];
  if (in)
    MultiByteToWideChar(CP_UTF8, 0, in, -1, title, ARRAYSIZE(title));  // expect: unchecked-conversion unsafe
  else
    title[0] = 0;
  show(title);
}

void zeroedButFilledToTheEnd(const std::string& in) {
  wchar_t title[64] = {};
  MultiByteToWideChar(CP_UTF8, 0, in.c_str(), -1, title, 64);  // expect: unchecked-conversion unsafe
  show(title);
}

void onlyTheFirstIsZero(const char* in) {
  wchar_t title[64];
  title[0] = 0;
  MultiByteToWideChar(CP_UTF8, 0, in, (int)strlen(in) + 1, title, 64);  // expect: unchecked-conversion unsafe
  show(title);
}

void utf8Grows() {
  wchar_t wide[MAX_PATH];
  char narrow[MAX_PATH];
  GetModuleFileNameW(NULL, wide, MAX_PATH);
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, narrow, MAX_PATH, NULL, NULL);  // expect: unchecked-conversion unsafe
  show(narrow);
}

std::wstring returned(const char* in) {
  wchar_t buffer[1024];
  MultiByteToWideChar(CP_UTF8, 0, in, -1, buffer, 1024);  // expect: unchecked-conversion unsafe
  return buffer;
}

void onTheHeap(const char* in) {
  std::vector<wchar_t> buffer(256);
  MultiByteToWideChar(CP_UTF8, 0, in, -1, buffer.data(), (int)buffer.size());  // expect: unchecked-conversion unsafe
  show(buffer.data());
}

class Track {
  wchar_t m_title[32];

public:
  void setTitle(const char* in) {
    MultiByteToWideChar(CP_UTF8, 0, in, -1, m_title, 32);  // expect: unchecked-conversion unsafe
  }
};

void checked(const char* in) {
  wchar_t title[64];
  if (MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64) > 0) show(title);
  const int written = MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64);
  if (written) show(title);
}

void zeroBeyondTheCapacity(const char* in) {
  wchar_t first[64] = {0};
  MultiByteToWideChar(CP_UTF8, 0, in, -1, first, 63);
  show(first);
  wchar_t second[65];
  ZeroMemory(second, sizeof second);
  MultiByteToWideChar(CP_UTF8, 0, in, -1, second, 64);
  show(second);
  wchar_t third[65];
  third[64] = L'\0';
  MultiByteToWideChar(CP_UTF8, 0, in, -1, third, 64);
  show(third);
  static wchar_t fourth[65];
  MultiByteToWideChar(CP_UTF8, 0, in, -1, fourth, 64);
  show(fourth);
}

void fits(int number, bool isOn) {
  wchar_t wide[64];
  MultiByteToWideChar(CP_ACP, 0, "ready", -1, wide, 64);
  show(wide);
  MultiByteToWideChar(CP_ACP, 0, isOn ? "on" : "off", -1, wide, 64);
  show(wide);
  char digits[32];
  sprintf(digits, "%d", number);
  MultiByteToWideChar(CP_ACP, 0, digits, -1, wide, 64);
  show(wide);
  char back[64 * 3];
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, back, sizeof back, NULL, NULL);
  show(back);
}

void guidsAreAscii(REFGUID id) {
  wchar_t wide[40];
  char narrow[40];
  StringFromGUID2(id, wide, 40);
  WideCharToMultiByte(CP_ACP, 0, wide, -1, narrow, 40, NULL, NULL);
  show(narrow);
}

void sizedForTheInput(const char* in) {
  const size_t count = strlen(in) + 1;
  wchar_t* wide = new wchar_t[count];
  MultiByteToWideChar(CP_ACP, 0, in, -1, wide, (int)count);
  show(wide);
  delete[] wide;
}

void lengthTestedFirst(const char* in) {
  wchar_t title[64];
  if (strlen(in) >= 64) return;
  MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64);
  show(title);
}

void sizeAskedFirst(const char* in) {
  wchar_t title[64];
  if (MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0) > 64) return;
  MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64);
  show(title);
}

void theCallerChoseTheSize(const char* in, wchar_t* out, int capacity) {
  MultiByteToWideChar(CP_UTF8, 0, in, -1, out, capacity);
}

void oneCharacter(char in) {
  wchar_t wide;
  MultiByteToWideChar(CP_ACP, 0, &in, 1, &wide, 1);
  putwchar(wide);
}

void neverUsed(const char* in) {
  wchar_t title[64];
  MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64);
}

void readByCount(wchar_t in, char* out, const char* pair) {
  WideCharToMultiByte(CP_ACP, 0, &in, 1, out, 1, NULL, NULL);
  wchar_t wide[2];
  MultiByteToWideChar(932, 0, pair, 2, wide, 1);
  fwrite(wide, sizeof *wide, 1, stdout);
}

void lengthOfUnknownMeaning(const char* in, int length) {
  wchar_t title[64] = {};
  MultiByteToWideChar(CP_UTF8, 0, in, length, title, 64);  // expect: unchecked-conversion unsafe
  show(title);
}

void boundedByWhatFilledIt(char letter) {
  char ansi[2] = {letter, 0};
  wchar_t wide[10];
  char utf8[10];
  MultiByteToWideChar(CP_ACP, 0, ansi, -1, wide, 10);
  WideCharToMultiByte(CP_UTF8, 0, wide, -1, utf8, 10, NULL, NULL);
  show(utf8);
}

struct Tooltip {
  wchar_t wide[8192];
  char ansi[8192];
  char brief[80];
  void mirror() {
    WideCharToMultiByte(CP_ACP, 0, wide, -1, ansi, 8192, NULL, NULL);
    WideCharToMultiByte(CP_ACP, 0, wide, -1, brief, 80, NULL, NULL);  // expect: unchecked-conversion unsafe
  }
};

void lastErrorReadInstead(const char* in) {
  wchar_t title[64];
  SetLastError(0);
  MultiByteToWideChar(CP_UTF8, 0, in, -1, title, 64);
  if (GetLastError() == 0) show(title);
}

void twinsFromTheSdk(const OSVERSIONINFOA& ansi, OSVERSIONINFOW& wide, in_addr address) {
  MultiByteToWideChar(CP_ACP, 0, ansi.szCSDVersion, -1, wide.szCSDVersion, ARRAYSIZE(wide.szCSDVersion));
  wchar_t dotted[16];
  MultiByteToWideChar(CP_ACP, 0, inet_ntoa(address), -1, dotted, 16);
  show(dotted);
}

#define FOLDER_PREFIX "[ "

void shortByNature(const wchar_t* path, int number, const wchar_t* name) {
  wchar_t prefix[4];
  MultiByteToWideChar(CP_ACP, 0, FOLDER_PREFIX, -1, prefix, 4);
  show(prefix);
  char utf8[MAX_PATH * 3];
  WideCharToMultiByte(CP_UTF8, 0, path, -1, utf8, sizeof utf8, NULL, NULL);
  show(utf8);
  wchar_t digits[64], labelled[64];
  char narrow[64];
  wsprintfW(digits, L"%04d items", number);
  WideCharToMultiByte(CP_UTF8, 0, digits, -1, narrow, 64, NULL, NULL);
  show(narrow);
  wsprintfW(labelled, L"%d: %.40ls", number, name);
  WideCharToMultiByte(CP_UTF8, 0, labelled, -1, narrow, 64, NULL, NULL);  // expect: unchecked-conversion unsafe
  show(narrow);
}
