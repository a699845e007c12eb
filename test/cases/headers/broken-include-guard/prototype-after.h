#ifndef PROTOTYPE_AFTER_H
#define PROTOTYPE_AFTER_H
struct PrototypeAfter {};
#endif
void harmless();
