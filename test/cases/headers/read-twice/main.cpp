#define JOIN2(a, b) a##b
#define JOIN(a, b) JOIN2(a, b)
#include "first-phase.h"

#define STACK IntStack
#define ITEM int
#define NUMBER int
#define SUFFIX A
#define VERSION v1
#define ITEM_BOX IntBox
#include "larger-wrapper.h"
#include "mixed.h"
#include "pasted.h"
#include "stack.h"
#include "versioned.h"
#undef STACK
#undef ITEM
#undef NUMBER
#undef SUFFIX
#undef VERSION
#undef ITEM_BOX

#define STACK CharStack
#define ITEM char
#define NUMBER char*
#define SUFFIX W
#define VERSION v2
#define ITEM_BOX CharBox
#define SECOND_PHASE
#include "larger-wrapper.h"
#include "mixed.h"
#include "pasted.h"
#include "phases.h"
#include "stack.h"
#include "versioned.h"

namespace left {
#include "scoped.h"
}
namespace right {
#include "scoped.h"
}

CharStack stack;
CharBox box;
v2::Api api;
right::Scoped scoped;
int sum = widthW() + phase() + *larger(stack.items, stack.items);
