#include "start-up.h"
