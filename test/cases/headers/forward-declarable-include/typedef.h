#pragma once
#include "kinds.h"
void oil(Cog* cog);
