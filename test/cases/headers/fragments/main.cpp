#include "stdafx.h"
#include "filters.h"
#include "one-function.h"
#include "queue-inl.h"

static int depth = 2;
#include "leans-on-source.h"

struct Canvas {};
#include "after-a-class.h"
#include "shared.h"
#include "merely-late.h"

#define ADD_ALPHA 0
#include "blend.h"
#undef ADD_ALPHA
#define ADD_ALPHA 1
#include "blend.h"
