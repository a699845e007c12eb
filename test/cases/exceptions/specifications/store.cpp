#include "store.h"

Source::~Source() throw(Fault) {}  // expect: exception-specification safe
int Store::read(int count)
    throw(Fault) {  // expect: exception-specification safe
  return count;
}
int Store::size() const throw() { return 0; }  // expect: exception-specification safe
void check(Store&) throw(Fault, int) {}  // expect: exception-specification safe
