#if !defined(TSET_TYPO_H)  // expect: broken-include-guard safe
#define TEST_TYPO_H 1
struct TestTypo {};
#endif  // TSET_TYPO_H
