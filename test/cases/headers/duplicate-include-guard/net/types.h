#ifndef TYPES_H  // expect: duplicate-include-guard unsafe
#define TYPES_H
struct Packet {};
#endif  // TYPES_H
