#ifndef DEFINE_TYPO_H  // expect: broken-include-guard safe
#define DEFINE_TYP0_H 1
struct DefineTypo {};
#endif
