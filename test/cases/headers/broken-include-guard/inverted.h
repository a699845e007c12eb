#ifdef INVERTED_H  // expect: broken-include-guard unsafe
#define INVERTED_H
struct Inverted {};
#endif
