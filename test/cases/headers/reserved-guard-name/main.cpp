#include "3d.h"
#include "both-ends.h"
#include "list.h"
#include "middle.h"
#include "taken.h"
#include "tested.h"
#ifndef _TESTED_H
#error tested.h comes first.
#endif
