// rules: null-check-after-new
#include <cstdlib>
#include <new>

static void* allocate(std::size_t size) {
  if (void* memory = std::malloc(size)) return memory;
  throw std::bad_alloc();
}
void* operator new(std::size_t size) { return allocate(size); }
void* operator new[](std::size_t size) { return operator new(size); }
void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return std::malloc(size); }
void operator delete(void* memory) noexcept { std::free(memory); }

bool start() {
  int* count = new int;
  return count != nullptr;  // expect: null-check-after-new unsafe
}
