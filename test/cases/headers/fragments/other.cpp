#include "stdafx.h"
#define ADD_ALPHA 0
#include "blend.h"
#include "shared.h"
#include "start-up.h"
