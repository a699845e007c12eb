// rules: const-method-leaks-pointer
// Each method but the last has a caller that writes, in some build.
#include <memory>

class Page {
  class Impl;
  std::unique_ptr<Impl> m_impl;
  Impl* impl() { return m_impl.get(); }

public:
  char* text();
};

#ifdef WIDE_PAGES
class Page::Impl {
  char m_text[80];

public:
  char* chars() const { return (char*)m_text; }  // expect: const-method-leaks-pointer nofix
};
#else
class Page::Impl {
  char m_text[40];

public:
  char* chars() const { return (char*)m_text; }  // expect: const-method-leaks-pointer nofix
};
#endif

char* Page::text() { return impl()->chars(); }

class Small {
  char m_text[4];

public:
  char* byAlias() const { return (char*)m_text; }     // expect: const-method-leaks-pointer nofix
  char* byMember() const { return (char*)m_text; }    // expect: const-method-leaks-pointer nofix
  char* byGetter() const { return (char*)m_text; }    // expect: const-method-leaks-pointer nofix
  char* byBase() const { return (char*)m_text; }      // expect: const-method-leaks-pointer nofix
  char* byMacro() const { return (char*)m_text; }     // expect: const-method-leaks-pointer nofix
  char* byArgument() const { return (char*)m_text; }  // expect: const-method-leaks-pointer nofix
  char* byMixin() const { return (char*)m_text; }     // expect: const-method-leaks-pointer nofix
  char* unshared() const { return (char*)m_text; }    // expect: const-method-leaks-pointer unsafe
};

struct Large {
  char* byAlias();
  char* byMember();
  char* byGetter();
  char* byBase();
  char* byMacro();
};

#ifdef ROOMY
typedef Large Store;
Large shared;
Large& current();
struct Derived : Large {};
#define STORE Large
#else
typedef Small Store;
Small shared;
Small& current();
struct Derived : Small {};
#define STORE Small
#endif

#define BLANK(object, getter) ((object).getter()[0] = 0)
template <class Base>
struct Mixin : Base {};

char blank(Store& store, Derived& derived, STORE& named, Small& small, Mixin<Small>& mixin) {
  store.byAlias()[0] = 0;
  shared.byMember()[0] = 0;
  current().byGetter()[0] = 0;
  derived.byBase()[0] = 0;
  named.byMacro()[0] = 0;
  mixin.byMixin()[0] = 0;
  return BLANK(small, byArgument) + small.unshared()[0];
}
