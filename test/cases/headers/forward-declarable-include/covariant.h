#pragma once
#include "engine.h"
struct Factory { virtual Part* make(); };
struct EngineFactory : Factory { Engine* make() override; };
