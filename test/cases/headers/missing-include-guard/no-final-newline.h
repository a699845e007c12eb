#include <stddef.h>  // expect: missing-include-guard safe
inline size_t one() { return 1; } // no line break follows