#define TUNED_COUNT 4
#include "compound.h"
#include "crlf.hpp"
#include "debug.h"
#include "default-value.h"
#include "described.h"
#include "each-guarded.h"
#include "else-guard.h"
#include "facade.h"
#include "feature.h"
#include "generated.h"
#include "half-guarded.h"
#include "include-first.h"
#include "licence.h"
#include "methods.inl"
#include "no-final-newline.h"
#include "one/util.h"
#include "operator-once.h"
#include "prototypes.h"
#include "refuses.h"
#include "tuned.h"
#include "two/util.h"
#ifndef OUTSIDE_SEEN
#define OUTSIDE_SEEN
#include "outside.h"
#endif

UtilOne first;
UtilTwo second;
