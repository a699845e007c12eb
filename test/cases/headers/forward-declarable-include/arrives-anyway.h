#pragma once
#include "by-value.h"
#include "engine.h"
struct Sidecar { Bike bike; Engine* spare; };
