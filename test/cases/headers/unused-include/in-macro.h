#pragma once
#include "limits.hpp"
#define DEFAULT_FUEL diesel

struct Pump {};
