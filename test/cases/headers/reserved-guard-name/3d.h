#ifndef __3D_H  // expect: reserved-guard-name safe
#define __3D_H
struct Solid {};
#endif
