#ifndef CODEC_H  // expect: duplicate-include-guard nofix
#define CODEC_H
struct Codec { int version; };
#endif
