#ifndef NO_DEFINE_H  // expect: broken-include-guard safe
#define LIMIT 8
struct NoDefine { int all[LIMIT]; };
#endif
