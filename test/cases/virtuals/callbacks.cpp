// rules: missing-override hidden-virtual
typedef void (*Work)(void* data);
struct Names {};
struct Ids {};
struct SortedIds : Ids {};

struct Pool {
  virtual void post(void (*work)(void* data), void* data);
  virtual void defer(Work work);
  virtual void each(void visit(const int));
  virtual void filter(bool (*keep)(const char*));
  virtual void fill(const Names* names);
  virtual void drop(const Ids* ids);
};

struct Serial : Pool {
  void post(void (*)(void*), void*);    // expect: missing-override safe
  void defer(void (*work)(void*));      // expect: missing-override safe
  void each(void (*visit)(int));        // expect: missing-override safe
  void filter(bool (*keep)(char*));     // expect: hidden-virtual nofix
  virtual void fill(const Ids* ids);
  virtual void drop(const SortedIds*);  // expect: hidden-virtual nofix
};

namespace trace {
struct Sink { virtual void write(); };
}

void replay(int trace) {
  struct Counter : trace::Sink {
    void write() {}  // expect: missing-override safe
  };
}
