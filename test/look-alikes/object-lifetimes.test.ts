import { testLookAlikes } from "../support/cases";

/** Makes a project large enough for what it never does to count. */
const others = Object.fromEntries([..."abcdefghij"].map((name) => [`${name}.cpp`, `int ${name};`]));

testLookAlikes("non-virtual-destructor", {
  "a class that nothing can derive from": `class Meter { public: static Meter* make(); virtual int read();
    «protected¦private»: Meter(); };`,
  "a source file's class whose heirs stay on the stack": {
    ...others,
    "main.cpp": `struct Step { virtual void run() = 0; }; struct Jump : Step { void run(); };
      void go() { «take(new Jump)¦Jump jump; take(&jump)»; }`,
  },
  "a source file's class that is only lent": {
    ...others,
    "main.cpp": `#include <memory>\nstruct Step { virtual void run() = 0; }; void go(«std::unique_ptr<Step>¦Step&» step);`,
  },
  "a class whose base forbids deletion": {
    ...others,
    "link.h": `class Sink { «¦protected: ~Sink();» public: virtual void put(); }; // NOLINT
      struct Link : Sink { virtual void open() = 0; };`,
  },
  "such a class whose heirs are only shared": {
    ...others,
    "link.h": `#include <memory>\nclass Sink { protected: ~Sink(); public: virtual void put(); };
      struct Link : Sink { virtual void open(); }; struct Wire : Link {};
      inline void go() { keep(std::«make_unique¦make_shared»<Wire>()); }`,
  },
});

testLookAlikes("unpaired-operator-new", {
  "a class whose heirs are built in an arena": `struct Term { void operator delete(void* p) { giveBack(p); } };
    struct Sum : Term {}; Term* make(Arena* arena) { return new «¦(arena)» Sum; }`,
  "a class that no 'new' makes": {
    ...others,
    "term.cpp": "struct Term { void operator delete(void* p) { giveBack(p); } }; «Term* make() { return new Term; }¦»",
  },
  "a pooled class that no 'delete' ends": {
    ...others,
    "slot.h": "struct Slot { void* operator new(size_t n) { return take(n); } }; Slot* current();",
    "slot.cpp": '#include "slot.h"\nvoid end() { «delete current()¦current()->~Slot()»; }',
  },
  "a pooled class that no smart pointer holds": {
    ...others,
    "slot.cpp": `#include <memory>\nstruct Slot { void* operator new(size_t n) { return take(n); } };
      «std::unique_ptr<Slot>¦Slot*» current;`,
  },
  "an array form beside a replacement that spells no 'size_t'": `void operator delete[](void* p) { free(p); }
    «¦void* operator new(unsigned n) { return malloc(n); } void operator delete(void* p) { free(p); }»`,
});

testLookAlikes("throw-in-destructor", {
  "the default of a switch over every enumerator": `enum Sort { Disk, Tape «, Card¦» };
    struct Drive { ~Drive() { switch (sort) { case Disk: park(); break; case Tape: break; default: throw 1; } } Sort sort; };`,
  "a default that a case falls into": `enum Sort { Disk, Tape };
    struct Drive { ~Drive() { switch (sort) { case Disk: break; case Tape: «¦break;» default: throw 1; } } Sort sort; };`,
  "the default of a switch over a library's enumeration": `struct Drive { io::Sort sort; ~Drive() {
    switch («io::eject(this)¦sort») { case io::Disk: case io::Tape: case io::Card: break; default: throw 1; } } };`,
});

testLookAlikes("missing-override", {
  "a project that defines C++11's keywords away": {
    "port.h": "#if «FAST¦__cplusplus >= 201103L»\n#define SEALED final\n#else\n#define SEALED\n#endif",
    "pump.h": '#include "port.h"\nstruct Pump { virtual void run(); }; struct Jet SEALED : Pump { void run(); };',
  },
  "such a project without a macro for 'override'": {
    "port.h": "#if __cplusplus < 201103L\n#define nullptr 0\n«#define override¦»\n#endif",
    "pump.h":
      '#include "port.h"\nstruct Pump { virtual void run(); }; struct Jet : Pump { void run(); }; Pump* p = nullptr;',
  },
});
