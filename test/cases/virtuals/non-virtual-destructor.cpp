// rules: non-virtual-destructor
#include <iosfwd>
#include <memory>
#include <streambuf>

class Listener {  // expect: non-virtual-destructor unsafe
public:
  virtual void changed() = 0;
};

class Reader {  // expect: non-virtual-destructor unsafe
public:
  Reader();  // Opens nothing yet.
  virtual int read();
};

class Hidden {  // expect: non-virtual-destructor unsafe
  virtual void step();  // Called by the scheduler.
};

struct Declared {  // expect: non-virtual-destructor unsafe
  ~Declared();
  virtual void run();
};
Declared::~Declared() {}

struct Short { virtual void run(); };  // expect: non-virtual-destructor unsafe

struct Movable {  // expect: non-virtual-destructor nofix
  virtual void run();
  std::unique_ptr<int> value;
};
Movable moved(Movable from) { return from; }

struct OnlyOverrides : Listener { virtual void changed(); };
struct Sealed final { virtual void run(); };
struct Safe { virtual ~Safe(); };
struct Heir : Safe { virtual void run(); };
class Guarded { protected: ~Guarded(); public: virtual void run(); };
struct Buffer : std::streambuf { virtual void run(); };
template <class Parent> struct Mixin : Parent { virtual void run(); };
#define INTERFACE_BASICS(name) virtual ~name() {}
struct ByMacro { INTERFACE_BASICS(ByMacro) virtual void run(); };
