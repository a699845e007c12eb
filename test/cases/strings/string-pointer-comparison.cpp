// rules: string-pointer-comparison
#include <cstring>
#include <cstdlib>
#include <string>

struct Entry { char name[16]; const wchar_t* title; const char* Kind() const; };
struct Text { bool operator==(const char*) const; };
const char* const unnamed = "unnamed";

bool forms(char** argv, Entry* entry, const std::string& text, const char16_t* utf16) {
  if (argv[1] == "--help") return true;  // expect: string-pointer-comparison unsafe
  if ("root" != entry->name) return true;  // expect: string-pointer-comparison unsafe
  if (entry->title /* may be empty */ == L"") return true;  // expect: string-pointer-comparison unsafe
  if (entry->Kind()=="file" || getenv("MODE") == (char*)"fast") return true;  // expect: string-pointer-comparison unsafe, expect: string-pointer-comparison unsafe
  if (utf16 == u"on") return true;  // expect: string-pointer-comparison nofix
  return text.c_str() == "on";  // expect: string-pointer-comparison unsafe
}

template <class T>
bool silent(const T& value, const char* raw, const std::string& text, Text own) {
  using namespace std::string_literals;
  return value == "on" || text == "on" || own == "on" || raw == "on"s || raw == unnamed || raw == nullptr ||
         *raw == 'o' || std::string(raw) == "on" || (raw == "on" || std::strcmp(raw, "on") == 0);
}
