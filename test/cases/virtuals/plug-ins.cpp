// rules: non-virtual-destructor
#include <windows.h>

struct Lexer { virtual int __cdecl colourAt(int offset) = 0; };
struct Codec { virtual void destroy() = 0; virtual int rate() { return 0; } };
struct Filter { virtual void apply() = 0; };
extern "C" __declspec(dllexport) Filter* createFilter();

struct Plugin { virtual void run() = 0; };  // expect: non-virtual-destructor
Plugin* createPlugin();
