#ifdef ESTATE
#include "car.h"
#else
#include "car.h"
#endif

Radio spare;
