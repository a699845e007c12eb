#ifndef TYPES_H  // expect: duplicate-include-guard unsafe
#define TYPES_H
struct Sector {};
#endif  // TYPES_H
