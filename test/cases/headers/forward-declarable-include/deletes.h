#pragma once
#include "engine.h"
struct Scrapyard {
  Engine* wreck;
  ~Scrapyard() { delete wreck; }
};
