// rules: compare-exact-result
// std: c++17
#include <cstring>
#include <cwchar>
#include <locale>
#include <memory>
#include <string>
#include <string_view>

typedef std::wstring Text;
struct Version { int compare(const Version&) const; };
struct Label : std::string {};
struct Folded : std::string { int compare(const Folded&) const; };
namespace own { int strcmp(const char*, const char*); }
enum Order { Less = -1, Same, Greater };

bool direct(const Text& a, std::unique_ptr<Text>& b, std::string_view view, Label label, const char* p, const char* q) {
  if (a.compare(*b) == 1) return true;  // expect: compare-exact-result safe
  if (b->compare(0, 2, L"on") != -1) return true;  // expect: compare-exact-result safe
  if (-1 == view.compare(p)) return true;  // expect: compare-exact-result safe
  if (1 != (label.compare(p))) return true;  // expect: compare-exact-result safe
  if (std::strcmp(p, q) /* before */ == Less) return true;  // expect: compare-exact-result safe
  if (::memcmp(p, q, 4)==+1) return true;  // expect: compare-exact-result safe
  if (wcsncmp(a.c_str(), L"on", 2) == true) return true;  // expect: compare-exact-result unsafe
  if (strcmp(p, q) == 2) return true;  // expect: compare-exact-result nofix
  return strcmp(p, q) > 1;  // expect: compare-exact-result nofix
}

int stored(const std::string& a, const char* p) {
  const auto order = a.compare(p);
  if (order == 0) return 0;
  if (order == -1) return 1;  // expect: compare-exact-result safe
  int again;
  if ((again = strcmp(p, "m")) == 1) return 2;  // expect: compare-exact-result safe
  switch (again) {
    case 0: return 3;
    case -1: return 4;  // expect: compare-exact-result nofix
  }
  return 5;
}

bool signs(const char* p, const char* q) {
  return strcmp(p, q) >= 1 || strcmp(p, q) <= -1 || strcmp(p, q) < 1 || strcmp(p, q) > -1 || 1 <= strcmp(p, q) ||
         -1 >= strcmp(p, q) || strcmp(p, q) == 0 || strcmp(p, q) == Same || strcmp(p, q) * -1 > 0;
}

bool others(Version v, Folded f, const std::collate<char>& collate, const char* p, const char* q) {
  int order = strcmp(p, q);
  if (order != 0) order = order < 0 ? -1 : 1;
  bool differs = strcmp(p, q);
  return v.compare(v) == 1 || f.compare(f) == -1 || own::strcmp(p, q) == 1 || collate.compare(p, q, p, q) == 1 ||
         order == 1 || differs == true || (bool)strcmp(p, q) == true;
}
