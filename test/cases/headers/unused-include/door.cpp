#include "door.h"

using namespace audio;
