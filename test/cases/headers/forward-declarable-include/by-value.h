#pragma once
#include "engine.h"
struct Bike { Engine engine; };
