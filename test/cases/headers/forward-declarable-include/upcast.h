#pragma once
#include "engine.h"
inline Part* asPart(Engine* engine) { return engine; }
