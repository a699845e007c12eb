// rules: const-method-leaks-pointer
#include <cstdlib>
struct Node { int value; };

class Table {
public:
  explicit Table(Node* parent) : m_cells(new int[4]), m_root(new Node), m_parent(parent), m_bytes(std::malloc(4)) {}
  ~Table() {
    delete[] m_cells;
    clear();
  }
  int* cells() const { return m_cells; }               // expect: const-method-leaks-pointer unsafe
  int* cell(int at) const { return &m_cells[at]; }     // expect: const-method-leaks-pointer unsafe
  Node* root() const { return m_root; }                // expect: const-method-leaks-pointer unsafe
  void* bytes() const { return m_bytes; }
  int* begin() const { return m_cells; }
  int* nonConstCells() const { return m_cells; }
  Node* parent() const { return m_parent; }

private:
  void clear() {
    delete m_root;
    std::free(m_bytes);
  }
  int* m_cells;
  Node* m_root;
  Node* m_parent;
  void* m_bytes;
};
