#ifndef EMPTY_GUARD_H  // expect: broken-include-guard safe
#define EMPTY_GUARD_H
#endif
struct EmptyGuard {};