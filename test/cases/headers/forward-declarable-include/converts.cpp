#include "car.h"

void label(Car& car) { car.setPlate("A1"); }
