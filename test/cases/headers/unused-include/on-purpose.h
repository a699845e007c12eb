#pragma once
#include "radio.h"  // IWYU pragma: export
#include "on-purpose-flags.h"
#ifdef WITH_HORN
#include "horn.h"
#include "elsewhere.h"
#endif

struct Kit {};
