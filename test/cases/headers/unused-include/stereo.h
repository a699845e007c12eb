#pragma once
#include "radio.h"
#include "stereo_fwd.h"

struct Stereo {};
