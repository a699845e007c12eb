#pragma once
#include "radio.h"
#include "tuner.h"

inline void scan() { tuner()->tune(); }
