#pragma once
#include "car.h"

struct Rally {
  Car car;
  Engine* reserve;
};
