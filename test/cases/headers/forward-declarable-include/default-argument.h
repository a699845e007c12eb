#pragma once
#include "plate.h"
void paint(const road::Plate& plate = "none");
