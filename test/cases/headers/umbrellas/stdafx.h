#pragma once
#include "defines.h"
