#ifndef KNOWN_ELSEWHERE_H  // expect: broken-include-guard safe
#define KNOWN_ELSEWHERE_INCLUDED
struct KnownElsewhere {};
#endif
