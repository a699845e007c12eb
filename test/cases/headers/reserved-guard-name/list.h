#ifndef __LIST__  // expect: reserved-guard-name safe
#define __LIST__
enum { LIST };
#endif
