#include "tuner.h"
#include "seek.h"
