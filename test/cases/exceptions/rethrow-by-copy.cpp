// rules: rethrow-by-copy
#include <stdexcept>

struct Fault { int code; };
void work();

void reported(bool again) {
  try { work(); } catch (const std::exception& e) { throw e; }  // expect: rethrow-by-copy safe
  try { work(); } catch (Fault& f) { f.code = 2; if (again) throw (f); }  // expect: rethrow-by-copy safe
  try { work(); } catch (Fault f) { throw f; }  // expect: rethrow-by-copy safe
  try { work(); } catch (Fault f) { f.code = 2; throw f; }  // expect: rethrow-by-copy nofix
  try { work(); } catch (Fault& f) { try { throw f; } catch (int) {} }  // expect: rethrow-by-copy safe
}

void silent(Fault other) {
  try { work(); } catch (int code) { throw code; }
  try { work(); } catch (Fault* f) { throw f; }
  try { work(); } catch (Fault& f) { throw f.code; }
  try { work(); } catch (Fault&) { throw other; }
  try { work(); } catch (Fault& f) { { Fault f = other; throw f; } }
  try { work(); } catch (Fault& f) { try { work(); } catch (int) { throw f; } }
  try { work(); } catch (Fault& f) { auto later = [f] { throw f; }; }
}
