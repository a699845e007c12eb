// rules: maps
// std: c++17
// does-not-compile: hash_map is Visual C++'s, and Boost is not installed
#include <boost/unordered_map.hpp>
#include <hash_map>

void count(stdext::hash_map<int, int>& visits, int page) {
  if (visits.find(page) == visits.end()) visits[page] = 1;  // expect: map-double-lookup safe
}

void reset(boost::unordered_map<int, int>& visits, int page) {
  visits[page] = 1;
  visits.insert(std::make_pair(page, 0));  // expect: insert-does-not-update unsafe
}

void append(stdext::hash_multimap<int, int>& visits, int page) {
  visits.insert(std::make_pair(page, 0));
  visits.insert(std::make_pair(page, 1));
}

void keptOutOfSight(std::map<int, int>& visits, int page) {
  if ((Unseen::last = visits.find(page)) != visits.end()) visits[page] = 1;  // expect: map-double-lookup nofix
}
