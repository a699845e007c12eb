#include "car.h"
#include "dashboard.h"
#include "glovebox.h"
