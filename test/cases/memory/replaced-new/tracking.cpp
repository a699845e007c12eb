#include <cstdlib>

#ifdef TRACK_MEMORY
static void* track(std::size_t size) { return std::malloc(size); }
void* operator new(std::size_t size) { return track(size); }
void operator delete(void* memory) noexcept { std::free(memory); }
#endif
