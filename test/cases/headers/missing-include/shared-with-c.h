#pragma once
int countBays(void);

#ifdef __cplusplus
std::deque<int> freeBays();  // expect: missing-include nofix
#endif
