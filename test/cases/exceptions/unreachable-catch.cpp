// rules: unreachable-catch
#include <afx.h>
#include <new>
#include <stdexcept>
#include <system_error>

struct Base {};
struct Middle : Base {};
struct Leaf : Middle {};
class Hidden : Base {};
struct Left : Base {};
struct Twice : Middle, Left {};
struct Shared : virtual Base {};
struct Parse : std::runtime_error { Parse(); };
void work();

void ownLines() {
  try {
    work();
  }
  // Anything of ours.
  catch (const Base&) {
    work();
  }
  // The middle one.
  catch (Middle&) {}  // expect: unreachable-catch safe
  catch (const Leaf& leaf) {  // expect: unreachable-catch safe
    (void)leaf;
  }
}

void cuddled() {
  try {
    work();
  } catch (const std::exception&) {
    work();
  } catch (int) {
  } catch (const Parse&) {  // expect: unreachable-catch safe
    throw;
  }
}

void others() {
  try { work(); } catch (std::runtime_error&) {} catch (std::system_error&) {}  // expect: unreachable-catch safe
  try { work(); } catch (CException*) {} catch (CMemoryException*) {}  // expect: unreachable-catch safe
  try { work(); } catch (Base) {} catch (Shared&) {}  // expect: unreachable-catch safe
  try { work(); } catch (Base&) {} catch (const Base&) {}  // expect: unreachable-catch nofix
  TRY { work(); }
  CATCH(CException, any) {}
  AND_CATCH(CFileException, file) {}  // expect: unreachable-catch nofix
  END_CATCH
}

template <class T> struct Wrapped : T {};

template <class T> void silent() {
  try { work(); } catch (Leaf&) {} catch (Middle&) {} catch (Base&) {} catch (...) {}
  try { work(); } catch (Base&) {} catch (Hidden&) {} catch (Twice&) {} catch (Leaf*) {}
  try { work(); } catch (Base*) {} catch (const Leaf*) {}
  try { work(); } catch (Base&) {} catch (Wrapped<T>&) {} catch (T&) {}
  try { work(); } catch (std::logic_error&) {} catch (std::bad_alloc&) {} catch (Parse&) {}
  try { work(); } catch (long) {} catch (int) {}
}
