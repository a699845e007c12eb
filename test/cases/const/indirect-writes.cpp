// rules: const-cast-instead-of-mutable
#include <pthread.h>
struct Range { int low, high; };
void oldPrint(Range* range);

class Meter {
public:
  void count() const { *const_cast<int*>(&m_reads) += 1; }                  // expect: const-cast-instead-of-mutable unsafe
  void widen() const { const_cast<Range*>(&m_range)->high = 9; }            // expect: const-cast-instead-of-mutable unsafe
  void lock() const { pthread_mutex_lock(const_cast<pthread_mutex_t*>(&m_lock)); }  // expect: const-cast-instead-of-mutable unsafe
  void warmUp() const { const_cast<Meter*>(this)->measure(); }              // expect: const-cast-instead-of-mutable nofix
  void print() const { oldPrint(const_cast<Range*>(&m_limits)); }
  int last() const { return const_cast<Meter*>(this)->peek(); }
  int level() const { return const_cast<Meter*>(this)->level(); }
  int level() { return ++m_level; }

private:
  void measure() { m_level = 3; }
  int peek() { return m_level; }
  int m_reads;
  int m_level;
  Range m_range;
  Range m_limits;
  pthread_mutex_t m_lock;
};
