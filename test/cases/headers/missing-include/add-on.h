#pragma once
#ifndef TOOLKIT_H
#error add-on.h requires toolkit.h to be included first
#endif

inline void wipe(char* bytes) { memset(bytes, 0, 8); }
