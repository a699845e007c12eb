// rules: exception-specification
// std: c++03
#include <new>
struct Fault {};
struct Lock {
  ~Lock() throw(Fault);  // expect: exception-specification safe
  void release() throw();
};
void* operator new(std::size_t) throw(std::bad_alloc);  // expect: exception-specification nofix
