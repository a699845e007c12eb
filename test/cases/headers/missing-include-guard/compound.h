#if !defined(COMPOUND_H) && defined(__cplusplus)
#define COMPOUND_H
struct Compound {};
#endif
