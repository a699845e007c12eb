#pragma once
#include <string.h>

inline char* copyOf(const char* text) { return strdup(text); }
