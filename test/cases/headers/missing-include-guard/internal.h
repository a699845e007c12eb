#ifndef FACADE_H
#error Include facade.h instead
#endif
struct Internal {};
