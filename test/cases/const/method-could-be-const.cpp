// rules: method-could-be-const
#include <algorithm>
#include <map>
#include <memory>
#include <string>
#include <vector>
#define BUMP() ++m_count
#define afx_msg
struct Part { int size() const; void grow(); int weight; };
class Shelf;
void show(const Shelf&);
void fill(Shelf*);
void byValue(int);
void byReference(int&);

class Shelf {
public:
  int count() { return m_count; }  // expect: method-could-be-const unsafe
  bool isFull() { return this->m_count >= (*this).m_part.weight; }  // expect: method-could-be-const unsafe
  int partSize() { return m_part.size(); }  // expect: method-could-be-const unsafe
  const std::string& name() { return m_name; }  // expect: method-could-be-const unsafe
  std::string nameCopy() { return m_name; }  // expect: method-could-be-const unsafe
  const char* text() { return m_name.c_str(); }  // expect: method-could-be-const unsafe
  int at(int index) { return m_sizes[index] + m_fixed[index]; }  // expect: method-could-be-const unsafe
  bool has(int key) { return m_byKey.find(key) != m_byKey.end(); }  // expect: method-could-be-const unsafe
  int lookUp(int key) { auto it = m_byKey.find(key); return it->second; }  // expect: method-could-be-const unsafe
  int total() { int sum = 0; for (int size : m_sizes) sum += size; return sum; }  // expect: method-could-be-const unsafe
  int pointee() { return m_other ? m_other->size() : 0; }  // expect: method-could-be-const unsafe
  void display() { show(*this); byValue(m_count); }  // expect: method-could-be-const unsafe
  auto trailing() noexcept -> int { return m_count; }  // expect: method-could-be-const unsafe
  int lvalue() & { return m_count; }  // expect: method-could-be-const unsafe
  explicit operator bool() { return m_count != 0; }  // expect: method-could-be-const unsafe
  int scaled(int by) { return m_count * by; }  // expect: method-could-be-const nofix
  int scaled(double by) { return m_count *= by; }

  int constant() { return 4; }
  static int shared() { return s_count; }
  int onlyStatics() { return s_count; }
  int& countRef() { return m_count; }
  int* countPointer() { return &m_count; }
  int* fixed() { return m_fixed; }
  Part* other() { return m_other; }
  Part& otherRef() { return *m_other; }
  Part* owned() { return m_owned.get(); }
  Shelf& self() { return *this; }
  void growPart() { m_part.grow(); }
  void growOther() { m_other->grow(); }
  void growOwned() { m_owned->grow(); }
  void growLinked() { m_linked.grow(); }
  void growByLocal() { Part* part = m_other; part->grow(); }
  void drop() { delete m_other; }
  void lend() { byReference(m_count); }
  void escape() { fill(this); }
  void callsWriter() { lend(); }
  int inserts(int key) { return m_byKey[key]; }
  int keepsIterator() { std::vector<int>::iterator it = m_sizes.begin(); return *it; }
  void writesByIterator() { auto it = m_sizes.begin(); *it = 1; }
  void sorts() { std::sort(m_sizes.begin(), m_sizes.end()); }
  void zeroes() { for (auto& size : m_sizes) size = 0; }
  void aliases() { auto& count = m_count; count = 1; }
  std::string steals() { return std::move(m_name); }
  int inLambda() { return [this] { return ++m_count; }(); }
  int inMacro() { BUMP(); return m_count; }
  int inBranch() {
#ifdef COUNTING
    ++m_count;
#endif
    return m_count;
  }
  int addressed() { return m_count; }
  afx_msg int OnQuery() { return m_count; }
  virtual int depth() { return m_count; }

private:
  static int s_count;
  int m_count, m_fixed[4];
  Part m_part, *m_other, &m_linked;
  std::unique_ptr<Part> m_owned;
  std::string m_name;
  std::vector<int> m_sizes;
  std::map<int, int> m_byKey;
};
int (Shelf::*getter)() = &Shelf::addressed;

struct Rack : Shelf { int depth() { return m_depth; } int m_depth; };
template <class Parent> struct Mixin : Parent { int get() { return m_value; } int m_value; };
