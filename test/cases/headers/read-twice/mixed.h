#ifndef MIXED_H
#define MIXED_H
struct Shared {};
#endif
struct ITEM_BOX : Shared {};
