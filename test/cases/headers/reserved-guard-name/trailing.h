#ifndef TRAILING_H_
#define TRAILING_H_
struct Trailing {};
#endif
