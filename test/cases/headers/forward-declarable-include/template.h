#pragma once
#include "kinds.h"
void load(Crate<int>* crate);
