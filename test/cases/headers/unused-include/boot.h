#pragma once
#include "unguarded.h"  // expect: unused-include nofix

struct Boot {};
