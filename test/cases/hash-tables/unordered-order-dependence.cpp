// rules: unordered-order-dependence
// std: c++20
#include <algorithm>
#include <iterator>
#include <numeric>
#include <set>
#include <unordered_map>
#include <unordered_set>
#include <vector>

using Ids = std::unordered_set<int>;
using Counts = std::unordered_map<int, int>;
void prepare(std::vector<int>&);

bool searches(const Ids& ids, Ids* more, const std::set<int>& sorted, std::vector<int>& out) {
  if (std::lower_bound(more->cbegin(), more->cend(), 3) == more->cend()) return true;  // expect: unordered-order-dependence
  auto first = std::begin(ids);
  if (std::binary_search(first, std::end(ids), 3)) return true;  // expect: unordered-order-dependence
  std::set_union(sorted.begin(), sorted.end(), ids.begin(), ids.end(), std::back_inserter(out));  // expect: unordered-order-dependence
  return std::ranges::includes(sorted, ids);  // expect: unordered-order-dependence
}

bool pairs(const Counts& a, const Counts& b) {
  return std::equal(a.begin(), a.end(), b.begin()) ||  // expect: unordered-order-dependence
         std::ranges::equal(a, b);  // expect: unordered-order-dependence
}

bool unsortedCopy(const Ids& ids) {
  std::vector<int> copy(ids.begin(), ids.end());
  return !copy.empty() && std::binary_search(copy.begin(), copy.end(), 3);  // expect: unordered-order-dependence
}

bool sortedCopies(const Ids& ids) {
  std::vector<int> a(ids.begin(), ids.end()), b(ids.begin(), ids.end()), c(ids.begin(), ids.end());
  std::set<int> d(ids.begin(), ids.end());
  std::sort(a.begin(), a.end());
  std::ranges::sort(b);
  prepare(c);
  return std::includes(a.begin(), a.end(), b.begin(), b.end()) && std::includes(c.begin(), c.end(), d.begin(), d.end());
}

bool orderDoesNotMatter(Ids& ids, Ids& other, const std::set<int>& a, const std::set<int>& b) {
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::inserter(ids, ids.begin()));
  ids.merge(other);
  return std::accumulate(ids.begin(), ids.end(), 0) > 3 || ids == other || ids.equal_range(1).first == ids.end() ||
         std::is_permutation(ids.begin(), ids.end(), other.begin()) || std::equal(ids.begin(), ids.end(), ids.begin());
}

bool filledLater(const std::unordered_set<int>& ids, const std::unordered_map<int, int>& ranks) {
  std::vector<int> assigned, copied, keys, sorted, ordered;
  assigned.assign(ids.begin(), ids.end());
  std::copy(ids.begin(), ids.end(), std::back_inserter(copied));
  keys.reserve(ranks.size());
  for (const auto& rank : ranks) keys.push_back(rank.first);
  for (int id : ids) sorted.push_back(id);
  std::sort(sorted.begin(), sorted.end());
  for (int id : sorted) ordered.push_back(id);
  return std::binary_search(assigned.begin(), assigned.end(), 1) ||  // expect: unordered-order-dependence
         std::binary_search(copied.begin(), copied.end(), 1) ||  // expect: unordered-order-dependence
         std::binary_search(keys.begin(), keys.end(), 1) ||  // expect: unordered-order-dependence
         std::binary_search(sorted.begin(), sorted.end(), 1) ||
         std::binary_search(ordered.begin(), ordered.end(), 1);
}
