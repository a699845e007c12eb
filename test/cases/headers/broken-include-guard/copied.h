#ifndef ORIGINAL_H  // expect: broken-include-guard safe
#define COPIED_H
struct Copied {};
#endif
