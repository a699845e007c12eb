#ifndef DEFINED_LAST_H
struct DefinedLast {};
#define DEFINED_LAST_H
#endif
