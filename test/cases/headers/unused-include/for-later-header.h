#pragma once
#include "radio.h"
#include "dashboard.h"

struct Cabin {
  Dashboard dashboard;
};
