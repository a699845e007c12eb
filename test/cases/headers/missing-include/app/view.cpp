#include "stdafx.h"
#include "view.h"
#include "../widgets/grid.h"
