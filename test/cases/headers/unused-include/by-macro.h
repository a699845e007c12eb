#pragma once
#include "limits.hpp"

struct Bus {
  int seats[MOST_SEATS];
};
