#pragma once
#include "engine.h"
struct Starter {
  Engine* engine;
  void turn() { engine->start(); }
};
