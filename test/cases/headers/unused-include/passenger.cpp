#include "car.h"

int doorsOf(const Car& car) { return car.doors.size(); }
