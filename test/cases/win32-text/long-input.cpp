// rules: win32-text
#include <windows.h>
#include <stdlib.h>
#include <string.h>
#include <string>

void show(const wchar_t*);
void show(const char*);
const char* describe(int code);

struct Tag {
  const char* value;
};

void fromRecord(const Tag* tag) {
  wchar_t wide[128];
  const char* title = tag->value;
  MultiByteToWideChar(CP_UTF8, 0, title, -1, wide, 128);  // expect: unchecked-conversion unsafe
  show(wide);
}

void fromEnvironment() {
  wchar_t wide[128];
  const char* home = getenv("HOME");
  MultiByteToWideChar(CP_ACP, 0, home, -1, wide, 128);  // expect: unchecked-conversion unsafe
  show(wide);
}

void fromArguments(char** arguments) {
  wchar_t wide[128];
  MultiByteToWideChar(CP_ACP, 0, arguments[1], -1, wide, 128);  // expect: unchecked-conversion unsafe
  show(wide);
}

void typedIn(HWND box) {
  char typed[512];
  wchar_t wide[128];
  GetWindowTextA(box, typed, sizeof typed);
  MultiByteToWideChar(CP_ACP, 0, typed, -1, wide, 128);  // expect: unchecked-conversion unsafe
  show(wide);
}

void ownWording(int code) {
  wchar_t wide[128];
  MultiByteToWideChar(CP_ACP, 0, describe(code), -1, wide, 128);
  show(wide);
  char line[512];
  strcpy(line, describe(code));
  MultiByteToWideChar(CP_ACP, 0, line, -1, wide, 128);
  show(wide);
}

void rowOfTable(int row) {
  static const Tag tags[] = {{"artist"}, {"album"}};
  wchar_t wide[128];
  MultiByteToWideChar(CP_ACP, 0, tags[row].value, -1, wide, 128);
  show(wide);
}

void givenOwnWording(const char* text) {
  wchar_t wide[128];
  MultiByteToWideChar(CP_ACP, 0, text, -1, wide, 128);
  show(wide);
}

void report(int code) { givenOwnWording(describe(code)); }

class Session {
  wchar_t m_host[250];
  std::string m_language;

public:
  void trace() {
    char host[250];
    WideCharToMultiByte(CP_UTF8, 0, m_host, -1, host, 250, NULL, NULL);
    show(host);
    wchar_t language[32];
    MultiByteToWideChar(CP_ACP, 0, m_language.c_str(), -1, language, 32);
    show(language);
  }
};
