#ifndef ORIGINAL_H
#define ORIGINAL_H
struct Original {};
#endif
