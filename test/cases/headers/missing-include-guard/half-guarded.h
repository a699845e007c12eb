#ifndef SIZE_DEFINED  // expect: missing-include-guard safe
#define SIZE_DEFINED
struct Size {};
#endif
struct Extent {};
