#if !defined(__BOTH_ENDS_H__)  // expect: reserved-guard-name safe
#define __BOTH_ENDS_H__ 1
struct BothEnds {};
#endif /* !defined(__BOTH_ENDS_H__) */
