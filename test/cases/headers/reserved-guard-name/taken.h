#ifndef _TAKEN_H  // expect: reserved-guard-name safe
#define _TAKEN_H
enum { TAKEN_W, TAKEN_H };
#endif
