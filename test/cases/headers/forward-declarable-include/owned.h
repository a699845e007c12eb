#pragma once
#include <memory>
#include "engine.h"
struct Van { std::unique_ptr<Engine> engine; };
