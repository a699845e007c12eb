// rules: const-cast-instead-of-mutable
#include <map>
#include <mutex>

class Cache {
public:
  int direct() const { return ++const_cast<Cache*>(this)->m_reads; }  // expect: const-cast-instead-of-mutable unsafe
  int again() const { return ++const_cast<Cache&>(*this).m_reads; }  // expect: const-cast-instead-of-mutable unsafe
  void oldStyle(int m_last) const { ((Cache*)this)->m_last = m_last; }  // expect: const-cast-instead-of-mutable unsafe
  void member() const { const_cast<long&>(m_hits) += 1; }  // expect: const-cast-instead-of-mutable unsafe
  int lookUp(int key) const { return const_cast<Cache*>(this)->m_known[key]; }  // expect: const-cast-instead-of-mutable unsafe
  void lock() const { std::lock_guard<std::mutex> guard(const_cast<Cache*>(this)->m_mutex); }  // expect: const-cast-instead-of-mutable unsafe
  int viaLocal() const {
    Cache* self = const_cast<Cache*>(this);  // expect: const-cast-instead-of-mutable unsafe
    self->m_sum = self->m_size * 2;
    self->m_isFresh = true;
    return m_sum;
  }
  void alsoCalls() const {
    auto self = const_cast<Cache*>(this);  // expect: const-cast-instead-of-mutable nofix
    self->m_size = 0;
    self->clear();
  }

  int& twin();
  const int& twin() const { return const_cast<Cache*>(this)->twin(); }
  int reads() const { return const_cast<Cache*>(this)->m_size; }
  void other(const Cache* cache) const { const_cast<Cache*>(cache)->m_size = 0; }
  void clear() { const_cast<Cache*>(this)->m_size = 0; }

private:
  int m_size, m_reads, *m_table, m_last;
  long m_hits = 0;
  std::map<int, int> m_known;
  std::mutex m_mutex;
  int m_sum;
  bool m_isFresh;
};
