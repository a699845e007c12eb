#ifndef TYPES_H
#define TYPES_H
struct Option {};
#endif
