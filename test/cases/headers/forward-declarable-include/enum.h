#pragma once
#include "kinds.h"
void shift(Gear* gear);
