// rules: weak-hash
#include <array>
#include <cstring>
#include <string>
#include <unordered_map>
#include <unordered_set>

struct Point { int x, y; bool operator==(const Point&) const; };
struct Person { std::string name; int age; bool operator==(const Person&) const; };
struct Tag { bool operator==(const Tag&) const; };
enum class Side { Left, Right };

namespace std {
template <> struct hash<Point> {
  size_t operator()(const Point&) const noexcept { return 42; }  // expect: weak-hash
};
template <> struct hash<Tag> {
  size_t operator()(const Tag&) const noexcept { return 0; }
};
}

struct ByInitial {
  size_t operator()(const std::string& name) const {
    if (name.empty()) return 0;
    return static_cast<unsigned char>(name[0]);  // expect: weak-hash
  }
};
std::unordered_map<std::string, int, ByInitial> ages;

struct PersonHasher { size_t operator()(const Person&) const; };
size_t PersonHasher::operator()(const Person& person) const {
  const size_t length = person.name.length();
  return std::hash<size_t>()(length) * 31;  // expect: weak-hash
}

struct TextHash {
  size_t operator()(const char* text) const { return text ? std::strlen(text) ^ *text : 0; }  // expect: weak-hash
};

size_t hashWord(const std::string& word) { return word.front(); }  // expect: weak-hash
std::unordered_set<std::string, decltype(&hashWord)> words(8, hashWord);

void lambdas() {
  auto quick = [](const std::string& word) { return word.size(); };  // expect: weak-hash
  auto measure = [](const std::string& word) { return word.size(); };
  std::unordered_set<std::string, decltype(quick)> seen(8, quick);
  measure("x");
}

struct Length { size_t operator()(const std::string& word) const { return word.size(); } };
std::unordered_map<int, Length> measures;
size_t hashLength(const std::string& digest) { return digest.size(); }

struct GoodHash {
  size_t operator()(const std::string& word) const {
    if (word.empty()) return 0;
    size_t hash = word.size();
    for (size_t i = 0; i < word.size(); ++i) hash = hash * 31 + word[i];
    return hash;
  }
  size_t operator()(const Person& person) const { return person.name.size() * 131 + person.age; }
  size_t operator()(const std::array<size_t, 4>& digest) const { return digest[0]; }
  size_t operator()(const std::wstring& word) const { return mix(&word[0], word.size()); }
  size_t operator()(Side side) const { return side == Side::Left ? 1 : 2; }
  size_t operator()(std::nullptr_t) const { return 0; }
  static size_t mix(const wchar_t*, size_t);
};

struct HashString { size_t operator()(const char* word) const { return *word; } };  // expect: weak-hash
struct HashLength { size_t operator()(const std::string& digest) const { return digest.size(); } };

struct UnfinishedHash {
  size_t operator()(const Person&) const {
    size_t hash = 0;
    return hash;  // expect: weak-hash
  }
};
