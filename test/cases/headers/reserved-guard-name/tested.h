#ifndef _TESTED_H  // expect: reserved-guard-name nofix
#define _TESTED_H
struct Tested {};
#endif
