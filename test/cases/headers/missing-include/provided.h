#pragma once
#include "names.h"

inline std::pair<int, size_t> firstOf(std::map<int, std::vector<int>> all) {
  auto taken = std::move(all);
  return std::make_pair(taken.begin()->first, taken.size());
}
