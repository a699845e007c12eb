// rules: throw-in-destructor
#include <exception>
struct Fault {};
bool flush();

enum Mode { Quiet, Loud };

void finish(bool isQuiet = true) {
  if (!flush() && !isQuiet) throw Fault();
}

void finishIn(Mode mode) {
  if (flush() || mode == Quiet) return;
  throw Fault();
}

void finishTwice(bool isQuiet) {
  finish(isQuiet);
  finish();
}

void finishUnlessBusy(bool isQuiet) {
  if (!flush()) isQuiet = false;
  if (!isQuiet) throw Fault();
}

struct Silent {
  ~Silent() {
    finish();
    finish(true);
    finishIn(Quiet);
    finishTwice(true);
  }
};

struct Throwing {
  bool isQuiet;
  ~Throwing() {
    finish(false);           // expect: throw-in-destructor unsafe
    finish(isQuiet);         // expect: throw-in-destructor unsafe
    finishIn(Loud);          // expect: throw-in-destructor unsafe
    finishTwice(false);      // expect: throw-in-destructor unsafe
    finishUnlessBusy(true);  // expect: throw-in-destructor unsafe
  }
};

int level() { throw Fault(); }

struct Twice {
  ~Twice() {
    finish(level() > level());  // expect: throw-in-destructor unsafe
  }
};

struct Nesting {
  ~Nesting() {
    if (!flush()) std::throw_with_nested(Fault());  // expect: throw-in-destructor unsafe
  }
};

struct Buffer {
  unsigned capacity;
  void resize(unsigned size) { if (size > capacity) throw Fault(); }
  ~Buffer() {
    resize(0);
    resize(1);  // expect: throw-in-destructor unsafe
  }
};
