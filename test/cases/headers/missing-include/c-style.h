#pragma once

static inline void wipe(char* bytes, int count) { memset(bytes, 0, count); }  // expect: missing-include safe
