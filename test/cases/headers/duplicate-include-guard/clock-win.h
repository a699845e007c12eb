#ifndef CLOCK_H
#define CLOCK_H
struct Clock { long long ticks; };
#endif
