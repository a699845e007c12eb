// rules: const-cast-instead-of-mutable
#include <vector>

class Shelf {
  std::vector<int> m_items;
  std::vector<int> m_hits;

public:
  std::vector<int>::iterator first() const {
    Shelf* self = const_cast<Shelf*>(this);
    return self->m_items.begin();
  }

  void count() const {
    const_cast<Shelf*>(this)->m_hits.at(0) += 1;  // expect: const-cast-instead-of-mutable
  }
};
