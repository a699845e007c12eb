#pragma once
#include "text/trim.h"

struct Text {};
