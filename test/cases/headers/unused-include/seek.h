#pragma once
#include "radio.h"

inline void seek() { tuner()->tune(); }
