#pragma once
#include "translate.h"
// One of its includers has /EHa, and may be the only caller.
inline void installShared() { _set_se_translator(translate); }
