#include <cstddef>

struct Job { int id; };
struct Counted { static void* operator new(std::size_t); };

bool start() {
  Job* job = new Job;
  if (!job) return false;
  Counted* counted = new Counted;
  return counted != nullptr;  // expect: null-check-after-new nofix
}
