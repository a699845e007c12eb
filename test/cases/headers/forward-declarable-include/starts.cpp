#include "car.h"

void start(Car& car) { car.engine()->start(); }
