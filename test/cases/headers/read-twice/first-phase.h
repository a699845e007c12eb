#pragma once
#include "phases.h"
