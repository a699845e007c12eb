// rules: catch-by-value rethrow-by-copy
#include <memory>
struct Fault { virtual ~Fault(); };
void work();

void handle() {
  try { work(); } catch (std::shared_ptr<Fault> fault) { throw fault; }
  try { work(); } catch (Fault fault) {}  // expect: catch-by-value
}
