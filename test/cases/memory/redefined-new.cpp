// rules: null-check-after-new
#include <cstdlib>

void* operator new(std::size_t size, const char*, int) { return std::malloc(size); }
void operator delete(void* memory, const char*, int) { std::free(memory); }
#define new new (__FILE__, __LINE__)

bool start() {
  int* count = new int;
  return count != nullptr;
}
