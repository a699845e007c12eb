#ifndef HASH_H
#define HASH_H
struct Hash {};
#endif
