#include "car.h"

void listen() { Radio().tune(); }
