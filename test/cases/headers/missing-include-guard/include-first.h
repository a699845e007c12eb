#include <stddef.h>
struct Early;
#ifndef INCLUDE_FIRST_H
#define INCLUDE_FIRST_H
struct IncludeFirst {};
#endif
