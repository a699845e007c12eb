#ifdef ELSE_GUARD_H
#else
#define ELSE_GUARD_H
struct ElseGuard {};
#endif
