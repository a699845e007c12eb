// rules: mismatched-deallocation
#include <cstdlib>

template <class T> void SafeDelete(T*& pointer) {
  delete pointer;
  pointer = nullptr;
}
static void freeBlock(void* block) { if (block) std::free(block); }
static bool pooling;
static void freeOrPool(void* block) {
  if (pooling) return;
  std::free(block);
}
static void freeHeader(char* payload) {
  payload -= 8;
  std::free(payload);
}

void wrappers(int n) {
  char* text = new char[n];
  SafeDelete(text);  // expect: mismatched-deallocation nofix
  freeBlock(new int);  // expect: mismatched-deallocation nofix
  int* one = new int;
  SafeDelete(one);
  freeBlock(std::malloc(n));
  freeOrPool(new int);
  freeHeader(new char[n]);
}

template <class T> class Scoped {
public:
  explicit Scoped(T* pointer) : m_pointer(pointer) {}
  ~Scoped() { delete m_pointer; }

private:
  T* m_pointer;
};

class Block {
public:
  ~Block() { freeBlock(m_bytes); }
  void Attach(void* bytes) { m_bytes = bytes; }

private:
  void* m_bytes = nullptr;
};

class MaybeOwned {
public:
  MaybeOwned(char* text) : m_text(text) {}
  ~MaybeOwned() { if (owns) delete m_text; }
  bool owns = false;

private:
  char* m_text;
};

void owners(int n) {
  Scoped<int> many(new int[n]);  // expect: mismatched-deallocation nofix
  Scoped<int> one(new int);
  Block wrong, right;
  wrong.Attach(new char[n]);  // expect: mismatched-deallocation nofix
  right.Attach(std::malloc(n));
  MaybeOwned lent(new char[n]);
}
