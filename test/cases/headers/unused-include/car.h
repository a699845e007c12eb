#pragma once
#include <list>  // expect: unused-include unsafe
#include <vector>

#include "horn.h"  // expect: unused-include unsafe
#include "radio.h"  // expect: unused-include unsafe

struct Car {
  std::vector<int> doors;
};
