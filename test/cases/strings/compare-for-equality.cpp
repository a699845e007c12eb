// rules: compare-for-equality
// std: c++17
#include <string>
#include <string_view>
#include <vector>

struct Name { operator const char*() const; int compare(const Name&) const; };
struct Label : std::string {};
std::string title();
void show(bool);
void print(int);

bool forms(const std::string& a, std::string* b, std::vector<std::wstring>& all, std::string_view view, Label label) {
  if (0 != a.compare("on")) return true;  // expect: compare-for-equality safe
  if (a.compare(*b) && !b->empty()) return true;  // expect: compare-for-equality safe
  while (all.begin()->compare(L"x")) all.pop_back();  // expect: compare-for-equality safe
  if (!(title().compare(a + "s"))) return true;  // expect: compare-for-equality safe
  show(view.compare(a));  // expect: compare-for-equality safe
  print(!a.compare(view) + 1);  // expect: compare-for-equality safe
  if (label.compare(a) == 0) return true;  // expect: compare-for-equality nofix
  if (a.compare(/* the old name */ *b) == 0) return true;  // expect: compare-for-equality nofix
  return (a + "s").compare(b->c_str()) == 0 ? true : false;  // expect: compare-for-equality safe
}

int silent(const std::string& a, const std::string& b, Name name) {
  if (a.compare(0, 2, "on") == 0 || a.compare(b) < 0 || name.compare(name) == 0 || a.compare(name) == 0) return 0;
  print(a.compare(b));
  if (int order = a.compare(b)) return order;
  return a.compare(b);
}
