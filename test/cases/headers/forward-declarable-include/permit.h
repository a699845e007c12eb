#pragma once
#include "plate.h"

struct Permit {
  explicit Permit(const road::Plate& plate);
  road::Plate plate;
};
