#ifndef SLOTS  // expect: missing-include-guard safe
#define SLOTS 32
#endif
struct Slots { int all[SLOTS]; };
