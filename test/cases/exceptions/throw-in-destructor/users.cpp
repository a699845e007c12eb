#include "file.h"

#define FAIL_IF(condition) do { if (condition) throw DiskFull(); } while (0)
bool full();
void elsewhere();
void countDown(int n) { if (n) countDown(n - 1); }

struct Log {
  File* file;
  ~Log() {
    if (file)
      file->close();  // expect: throw-in-destructor unsafe
  }
};
struct Direct {
  ~Direct() {
    const bool failed = full();

    if (failed) {
      throw DiskFull();  // expect: throw-in-destructor unsafe
    }
  }
};
struct WrongHandler {
  ~WrongHandler() { try { throw DiskFull(); } catch (std::logic_error&) {} }  // expect: throw-in-destructor unsafe
};
struct Rethrows {
  ~Rethrows() { try { elsewhere(); } catch (...) { throw; } }  // expect: throw-in-destructor unsafe
};
struct ThroughMacro {
  ~ThroughMacro() { FAIL_IF(full()); }  // expect: throw-in-destructor unsafe
};
struct FunctionTry {
  ~FunctionTry() try { throw 1; } catch (...) {}  // expect: throw-in-destructor nofix
};

struct Silent {
  File file;
  ~Silent() {
    file.quietClose();
    elsewhere();
    countDown(3);
    try { file.close(); } catch (std::runtime_error&) {}
    try { throw 1; } catch (int) {}
    auto later = [] { throw 1; };
    (void)noexcept(file.close());
  }
};
struct Inherits : Transaction {
  ~Inherits() { throw 1; }
};
struct Returns {
  ~Returns() try { throw 1; } catch (...) { return; }
};
