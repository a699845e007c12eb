// rules: catch-by-value
#include <iostream>
#include <stdexcept>
#include <string>

namespace disk {
struct Fault {
  int code;
  std::string path;
  void touch();
  int number() const;
  int operator[](int);
};
}
using disk::Fault;
typedef Fault Trouble;
typedef long Status;
typedef Fault* FaultPointer;
enum Level { low };
void work();
void show(const Fault&);
void mend(Fault&);

void reads() {
  try { work(); } catch (std::exception e) { std::cerr << e.what(); }  // expect: catch-by-value safe
  try { work(); } catch (Trouble t) { show(t); std::cerr << t.code << t.number() << t.path.c_str(); }  // expect: catch-by-value safe
  try { work(); } catch (std::bad_alloc) {}  // expect: catch-by-value safe
  try { work(); } catch (const disk::Fault f) { show(f); }  // expect: catch-by-value safe
  try { work(); } catch (Fault const f) { show(f); }  // expect: catch-by-value safe
  try { work(); } catch (struct disk::Fault /* unused */) {}  // expect: catch-by-value safe
  try { work(); } catch (std::string text) { std::cerr << text; }  // expect: catch-by-value safe
}

void writes() {
  try { work(); } catch (Fault f) { mend(f); }  // expect: catch-by-value safe
  try { work(); } catch (Fault f) { f.code = 1; }  // expect: catch-by-value safe
  try { work(); } catch (Fault f) { std::cerr << f[0]; }  // expect: catch-by-value safe
  try { work(); } catch (Fault f) { f.touch(); throw; }  // expect: catch-by-value unsafe
}

struct Reader {
  Reader() try { work(); } catch (std::runtime_error e) { e.what(); }  // expect: catch-by-value safe
};

template <class Error> void silent() {
  try { work(); }
  catch (Error) {}
  catch (Status) {}
  catch (Level) {}
  catch (FaultPointer) {}
  catch (const char*) {}
  catch (std::size_t) {}
  catch (Fault&) {}
  catch (...) {}
}

struct Cancelled {};
struct Stopped {};
struct StoppedByUser : Stopped { int key; };

void tags() {
  try { throw Cancelled(); } catch (Cancelled) {}
  try { throw StoppedByUser(); } catch (Stopped) {}  // expect: catch-by-value safe
}
