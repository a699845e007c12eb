// rules: missing-override
#include <exception>
#define OVERRIDE override
#define ABSTRACT = 0
#define THROWS_NOTHING noexcept
#define DECLARE_STEP(name) void name()
typedef unsigned long Count;
namespace shapes {
struct Base {
  virtual ~Base();
  virtual void plain();
  virtual void pure() = 0;
  virtual void viaMacro() = 0;
  virtual void tight() const;
  virtual void counted(unsigned long, const char* const text, int values[]);
  virtual auto trailing() const noexcept -> long;
  virtual void lvalue() &;
  virtual void quiet() noexcept;
  virtual void marked();
  virtual void sealed();
  virtual void generated();
  virtual void guarded();
  virtual void attributed();
  virtual bool operator()(int);
  virtual operator int();
  virtual operator bool();
  void ordinary();
#ifndef NO_DUMPS
  virtual void dump();
  virtual void trace();
#endif
};
}
using Root = shapes::Base;

struct Middle : Root {
  virtual ~Middle() = default;  // expect: missing-override safe
  void plain() {}  // expect: missing-override safe
  virtual void pure() = 0;  // expect: missing-override safe
  void viaMacro() ABSTRACT;  // expect: missing-override safe
  void tight() const{}  // expect: missing-override safe
  void counted(const Count count, const char* text, int* values) /* later */;  // expect: missing-override safe
  auto trailing() const noexcept -> long;  // expect: missing-override safe
  void lvalue() &;  // expect: missing-override safe
  void quiet() THROWS_NOTHING;  // expect: missing-override safe
  void marked() OVERRIDE;
  void sealed() final;
  DECLARE_STEP(generated);
  void guarded() try { plain(); } catch (...) {}  // expect: missing-override safe
  void attributed() __attribute__((cold));  // expect: missing-override safe
  bool operator()(int);  // expect: missing-override safe
  operator int();  // expect: missing-override safe
  operator double();
  void ordinary();
  void lvalue(int);
  void dump();  // expect: missing-override nofix
#ifndef NO_DUMPS
  void trace();  // expect: missing-override safe
#endif
};

struct Leaf : Middle {
  void plain();  // expect: missing-override safe
  template <class T> void tight() const;
};
void Leaf::plain() {}

template <class T> struct Sink { virtual void put(const T&); };
struct IntSink : Sink<int> { void put(const int&); };  // expect: missing-override safe
struct LongSink : Sink<long> { void put(const int&); };
template <class Parent> struct Mixin : Parent { void plain(); };

struct Failure : std::exception {
  const char* what() const throw();  // expect: missing-override safe
};
