// rules: win32-text
#include <string.h>
#include <algorithm>
#include <iterator>
#include <string>
#include <tuple>
#include <vector>

using namespace std;
typedef std::wstring Title;

struct Track {
  string name;
  wstring wide;
  explicit Track(const string& given) : name(given), wide(given.begin(), given.end()) {}  // expect: bytewise-widening nofix
};

wstring widened(const string& in, const Track& track, const char* raw) {
  Title first(in.cbegin(), in.cend());  // expect: bytewise-widening
  wstring second{begin(in), end(in)};  // expect: bytewise-widening
  wstring third(raw, raw + strlen(raw));  // expect: bytewise-widening
  first.assign(track.name.begin(), track.name.end());  // expect: bytewise-widening
  first.append(in.begin(), in.end());  // expect: bytewise-widening
  copy(in.begin(), in.end(), back_inserter(second));  // expect: bytewise-widening
  return std::wstring(in.begin(), in.end());  // expect: bytewise-widening
}

wstring takenByType(const tuple<int, string>& row) {
  auto name = get<string>(row);
  return wstring(name.begin(), name.end());  // expect: bytewise-widening
}

string narrowed(const wstring& in) {
  return {in.begin(), in.end()};  // expect: bytewise-widening
}

void harmless(const string& in, const wstring& wide, int number, const vector<char>& bytes) {
  string same(in.begin(), in.end());
  wstring sameWide(wide.begin(), wide.end());
  vector<wchar_t> units(wide.begin(), wide.end());
  string fromBytes(bytes.begin(), bytes.end());
  const string literal = "ready";
  wstring first(literal.begin(), literal.end());
  string digits = to_string(number);
  digits += "%";
  wstring second(digits.begin(), digits.end());
}

string toHex(int);

void asciiByName(const string& md5Sum, const string& hexagon) {
  const string text = toHex(3);
  wstring first(md5Sum.begin(), md5Sum.end());
  wstring second(text.begin(), text.end());
  wstring third(hexagon.begin(), hexagon.end());  // expect: bytewise-widening
}

bool isStringAscii(const std::string&);

std::wstring asciiToWide(const std::string& text) { return std::wstring(text.begin(), text.end()); }

std::wstring meantAsAscii(const std::string& tested, const std::string& other, const std::string* deviceIds) {
  if (!isStringAscii(tested)) return std::wstring(deviceIds[0].begin(), deviceIds[0].end());
  const std::string where = __FUNCTION__;
  std::wstring all(where.begin(), where.end());
  all.append(tested.begin(), tested.end());
  all.append(other.begin(), other.end());  // expect: bytewise-widening
  return all;
}

std::wstring fixedFormat(const std::string& field) {
  if (field.length() != 19) return L"";
  return std::wstring(field.begin(), field.end());
}
