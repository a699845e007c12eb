#ifndef NO_FEATURE  // expect: missing-include-guard safe
struct Feature {};
#endif
