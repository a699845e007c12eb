#ifdef REFUSES_H
#error Included twice
#endif
#define REFUSES_H
struct Refuses {};
