#pragma once
#include "kinds.h"
void grease(Axle* axle);
