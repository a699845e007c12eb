// rules: null-check-after-new
#include <cassert>
#include <cstddef>
#include <memory>

struct Job { int id; };
struct Pooled { static void* operator new(std::size_t) noexcept; };
struct PooledJob : Pooled {};
struct Counted { static void* operator new(std::size_t); };
#define ATTEMPT(code) try { code; } catch (...) {}

int tested(int n, Job** out) {
  Job* first = new Job;
  Job* second = new Job;
  if (!first) return 1;  // expect: null-check-after-new unsafe
  if (NULL == second) return 1;  // expect: null-check-after-new unsafe
  char* text;
  if ((text = new char[n]) == 0) return 1;  // expect: null-check-after-new unsafe
  if (Job* job = new Job) job->id = 1;  // expect: null-check-after-new unsafe
  std::unique_ptr<Job> owned(new Job);
  if (!owned.get()) return 1;  // expect: null-check-after-new unsafe
  Counted* counted = new Counted;
  if (!counted) return 1;  // expect: null-check-after-new nofix
  *out = new Job;
  return *out ? 0 : 1;  // expect: null-check-after-new unsafe
}

void silent(bool wanted) {
  PooledJob* pooled = new PooledJob;
  if (!pooled) return;
  Job* maybe = nullptr;
  if (wanted) maybe = new Job;
  if (!maybe) return;
  Job* caught = nullptr;
  try { caught = new Job; } catch (...) {}
  if (!caught) return;
  Job* attempted = nullptr;
  ATTEMPT(attempted = new Job);
  if (!attempted) return;
  Job* asserted = new Job;
  assert(asserted != nullptr);
}

template <class T> bool generic() { T* made = new T; return made != nullptr; }

void* takeFromArena(std::size_t size);
struct InArena { static void* operator new(std::size_t size) { return takeFromArena(size); } };
struct Traced { static void* operator new(std::size_t size) { return ::operator new(size); } };

bool ownOperators() {
  InArena* quiet = new InArena;
  if (!quiet) return false;
  Traced* traced = new Traced;
  return traced != nullptr;  // expect: null-check-after-new nofix
}

Job* fromPool();

bool inOneBuild() {
#ifdef POOLED
  Job* job = fromPool();
#else
  Job* job = new Job;
#endif
  return job != nullptr;
}
