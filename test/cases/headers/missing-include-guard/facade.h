#ifndef FACADE_H
#define FACADE_H
#include "internal.h"
#endif
