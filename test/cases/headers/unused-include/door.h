#pragma once
#include "speaker.h"  // expect: unused-include unsafe

struct Door {};
