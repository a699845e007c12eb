#ifndef MIDDLE__H  // expect: reserved-guard-name safe
#define MIDDLE__H
#endif
