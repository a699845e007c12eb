#ifndef NDEBUG  // expect: missing-include-guard safe
#define DEBUG
struct Tracer {};
#endif
