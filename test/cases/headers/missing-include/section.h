#pragma once
#ifdef TOOLKIT_H
inline void blank(char* bytes) { memset(bytes, 0, 8); }
#endif
