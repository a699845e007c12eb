#ifndef EARLY_END_H  // expect: broken-include-guard safe
#define EARLY_END_H
struct EarlyEnd {};

#endif /* EARLY_END_H */

inline void late() {}
