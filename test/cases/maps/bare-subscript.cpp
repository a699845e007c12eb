// rules: map-double-lookup
#include <map>
#include <vector>

void ensureGroup(std::map<int, std::vector<int>>& groups, int id, int& added) {
  auto found = groups.find(id);  // expect: map-double-lookup
  if (found == groups.end()) {
    ++added;
    groups[id];
  }
}
