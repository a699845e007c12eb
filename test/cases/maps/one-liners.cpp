// rules: map-double-lookup
// std: c++20
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <unordered_map>

using Names = std::map<int, std::string>;

void eitherWay(Names& names, int id, const std::string& name) {
  if (names.contains(id))  // expect: map-double-lookup safe
    names[id] = name;
  else
    names.insert({id, name});
}

void ifAbsent(Names& names, int id, std::string name) {
  if (not names.contains(id)) names[id] = std::move(name);  // expect: map-double-lookup safe
}

void withSetup(Names& names, int id) {
  if (auto it = names.find(id); it != names.end()) {  // expect: map-double-lookup safe
    it->second += "!";
  } else {
    names.try_emplace(id, 3, '?');
  }
}

void numbered(std::map<int, size_t>& numbers, int id) {
  if (!numbers.contains(id)) numbers[id] = numbers.size();  // expect: map-double-lookup safe
}

void transparent(std::map<std::string, int, std::less<>>& counts, std::string_view word) {
  if (!counts.contains(word)) counts.emplace(word, 0);  // expect: map-double-lookup safe
}

void hashed(std::unordered_map<int, std::unique_ptr<int>>& owned, int id, std::unique_ptr<int> number) {
  if (!owned.contains(id)) owned.emplace(id, std::move(number));  // expect: map-double-lookup safe
}

void hashedStored(std::unordered_map<int, int>& counts, int id) {
  auto it = counts.find(id);  // expect: map-double-lookup safe
  if (it == counts.end()) {
    counts[id] = 1;
  } else {
    it->second++;
  }
}
