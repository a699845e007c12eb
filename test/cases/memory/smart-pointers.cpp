// rules: mismatched-deallocation
#include <cstdlib>
#include <memory>

void use(char*);
void take(std::unique_ptr<char>);
struct Free { void operator()(void* memory) const { std::free(memory); } };

void wrong(int n) {
  std::unique_ptr<char> text(new char[n]);  // expect: mismatched-deallocation safe
  if (text) use(text.get());
  auto made = std::unique_ptr<int>(new int[n]);  // expect: mismatched-deallocation safe
  std::unique_ptr<char> later;
  later.reset(new char[n]);  // expect: mismatched-deallocation safe
  std::shared_ptr<char> shared{new char[n]};  // expect: mismatched-deallocation safe
  char* raw = new char[n];
  std::unique_ptr<char> adopted(raw);  // expect: mismatched-deallocation safe
  std::unique_ptr<char> read(new char[n]);  // expect: mismatched-deallocation nofix
  *read = 0;
  take(std::unique_ptr<char>(new char[n]));  // expect: mismatched-deallocation nofix
  std::unique_ptr<char[]> single(new char);  // expect: mismatched-deallocation nofix
  std::unique_ptr<char> fromC((char*)std::malloc(n));  // expect: mismatched-deallocation nofix
  typedef std::unique_ptr<char> Text;
  auto aliased = Text(new char[n]);  // expect: mismatched-deallocation nofix
  std::shared_ptr<char> freed(new char[n], free);  // expect: mismatched-deallocation nofix
  std::unique_ptr<char, decltype(&free)> told(new char[n], &free);  // expect: mismatched-deallocation nofix
}

template <class T> void arrayOf(int n) {
  std::unique_ptr<T> items(new T[n]);  // expect: mismatched-deallocation safe
}

class Image {
public:
  explicit Image(int n) : m_pixels(new int[n]) {}  // expect: mismatched-deallocation safe
  int* pixels() { return m_pixels.get(); }

private:
  std::unique_ptr<int> m_pixels;
};

void right(int n) {
  std::unique_ptr<char[]> text(new char[n]);
  std::unique_ptr<char> one(new char(n));
  std::unique_ptr<char, std::default_delete<char[]>> told(new char[n]);
  std::unique_ptr<char, Free> fromC((char*)std::malloc(n));
  std::shared_ptr<char> shared(new char[n], std::default_delete<char[]>());
  std::shared_ptr<void> block(std::malloc(n), std::free);
}

template <class T> void generic(int n) { std::unique_ptr<T> held(new int[n]); }

char* givenUpOnEveryPath(int n) {
  std::unique_ptr<char> block(new char[n]);
  if (block.get() == nullptr) return nullptr;
  use(block.get());
  return block.release();
}

char* givenUpOnOnePath(int n) {
  std::unique_ptr<char> block(new char[n]);  // expect: mismatched-deallocation fixed
  if (n > 80) return nullptr;
  return block.release();
}

char* replacedFirst(int n) {
  std::unique_ptr<char> block(new char[n]);  // expect: mismatched-deallocation
  block.reset(new char);
  return block.release();
}
