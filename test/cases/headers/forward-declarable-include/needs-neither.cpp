#include "car.h"

bool check(const Car& car) { return car.runs(); }
