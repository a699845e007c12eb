#pragma once
#include "engine.h"
struct Diesel : Engine {};
