#pragma once
#include <cstddef>
#include <string>

struct Garage {
  std::deque<int> bays;  // expect: missing-include safe
  std::deque<int> ramps;
  std::unique_ptr<std::string> sign;  // expect: missing-include safe
  uint32_t cars;  // expect: missing-include safe

  int widest(int other) const { return std::max(bays.front(), other); }  // expect: missing-include safe
};
