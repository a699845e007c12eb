#pragma once
#include <exception>

#define NO_THROW throw()
struct Fault {};

class Source {
public:
  virtual int read(int count) throw(Fault) = 0;  // expect: exception-specification safe
  virtual ~Source() throw(Fault);  // expect: exception-specification safe
};

class Store : public Source {
public:
  int read(int count) throw(Fault);  // expect: exception-specification safe
  int size() const throw();  // expect: exception-specification safe
  int size(int) const;
  friend void check(Store&) throw(Fault, int);  // expect: exception-specification safe
  int hidden() NO_THROW;
  int modern() noexcept;
#if __cplusplus >= 201103L
  int portable() noexcept;
#else
  int portable() throw();
#endif
};

void check(Store&) throw(Fault, int);  // expect: exception-specification safe

template <class Base> struct Mixin : Base {
  void read() throw(Fault) {}  // expect: exception-specification nofix
  const char* what() const throw() { return ""; }  // expect: exception-specification safe
};
