#pragma once
#include "handlers.h"
#define HOOK(name) name##Handler* on##name

struct Hooks {
  HOOK(Start);
};
