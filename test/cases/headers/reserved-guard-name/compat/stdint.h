#ifndef _STDINT_H  // expect: reserved-guard-name nofix
#define _STDINT_H
typedef int int32_t;
#endif
