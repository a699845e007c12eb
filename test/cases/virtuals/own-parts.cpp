// rules: virtual-call-in-constructor
#include <cstdio>
#include <vector>
#define SLOT(call) "1" #call
void connect(const char* slot);

struct Options {
  Options() {
    defaults();
    limits();   // expect: virtual-call-in-constructor
    colours();  // expect: virtual-call-in-constructor
    banner();   // expect: virtual-call-in-constructor
    clear();
    connect(SLOT(apply()));
  }
  virtual void defaults() { size = 1; }
  virtual void limits() { size = 2; }
  virtual void colours() { size = 3; }
  virtual void banner() { size = 4; }
  virtual void clear() { size = 0; }
  virtual void apply() = 0;
  int size;
};

struct WindowOptions : Options {
  WindowOptions() : most(0), frame(nullptr) { ownDefaults(); }
  void ownDefaults() { isShown = true; }
  void defaults() override { Options::defaults(); ownDefaults(); }
  void limits() override { Options::limits(); most = 9; }
  void colours() override { Options::colours(); colour = 7; }
  void clear() override { Options::clear(); delete frame; frame = nullptr; }
  bool isShown;
  int most, colour;
  int* frame;
};

struct LoudOptions : Options {
  void banner() override { Options::banner(); std::puts("loud"); }
};

struct List {
  virtual ~List() {
    removeAll();
    complete();
    empty();
    detach();
    unload();  // expect: virtual-call-in-constructor
    shut();    // expect: virtual-call-in-constructor
  }
  virtual void removeAll();
  virtual bool complete();
  virtual void empty();
  virtual void detach();
  virtual void unload();
  virtual void shut();
};

namespace sockets { void shut(); }

struct Combo : List {
  void removeAll() override { chosen = -1; labels.clear(); List::removeAll(); }
  bool complete() override { List::complete(); return false; }
  void unload() override { std::puts("bye"); List::unload(); }
  void shut() override { sockets::shut(); }
  int chosen;
  std::vector<int> labels;
};

struct Cached : List {
  ~Cached() override { dropCache(); delete peer; }
  void dropCache();
  void empty() override { dropCache(); }
  void detach() override { delete peer; peer = nullptr; }
  int* peer;
};

bool assertThat(bool isSo);

struct Link {
  explicit Link(int port) { assertThat(isSound()); }
  explicit Link(Link* other) { takeOver(other); }
  Link() { rename(); }  // expect: virtual-call-in-constructor
  virtual bool isSound() const;
  virtual void takeOver(Link* other) { name = other->name; }
  virtual void rename() { name = "link"; }
  const char* name;
};

struct Handshake : Link {
  Handshake() : Link(80) {}
  bool isSound() const override;
  void takeOver(Link* other) override;
};

struct Named : Link {
  void rename() override { name = "named"; }
};
