// rules: throw-in-destructor
#include <cassert>
#include <cstdio>
#include <map>
#include <memory>
#include <stdexcept>
#include <vector>
struct InternalError {};
#define STRICT_ASSERT(condition) do { if (!(condition)) throw 1; } while (0)
#define NAME_OF(call) #call

int narrowed(unsigned long size) {
  if (size > 0x7fffffff) throw std::runtime_error("too many");
  return static_cast<int>(size);
}

void require(bool isSo) { if (!isSo) throw std::runtime_error("no"); }
void note(const char* text);

struct Host { void release(); };

struct Journal {
  std::FILE* file;
  std::weak_ptr<Host> weakHost;
  std::vector<int> pages;
  bool isOpen, isQuiet, isDirty, failed;

  void close() { if (failed) throw std::runtime_error("cannot write"); }
  void flush() { const int code = std::fflush(file); if (code != 0) throw std::runtime_error("cannot flush"); }
  void finish() { require(std::fclose(file) == 0); }
  void leave() { if (isDirty) throw std::runtime_error("not saved"); }
  void leaveAll() { leave(); }
  long tell() { const long at = std::ftell(file); if (at < 0) throw std::runtime_error("no place"); return at; }
  void shut() { if (!isOpen) throw std::logic_error("not open"); }
  void shutAll() { shut(); }
  void complain() { if (isQuiet) return; throw std::runtime_error("lost"); }
  void reopen() { isOpen = file != nullptr; if (!isOpen) throw std::runtime_error("gone"); }

  int count() const { return narrowed(pages.size()); }
  void drop(int page) { if (page >= count()) throw std::runtime_error("no such page"); }
  void dropLast() { drop(count() - 1); }
  void unlink() { if (isDirty) throw InternalError(); }
  void rewind() { STRICT_ASSERT(file); }
  void step() { if (isDirty) throw std::runtime_error("This should never happen."); }
  std::shared_ptr<Host> host() const {
    std::shared_ptr<Host> found = weakHost.lock();
    if (!found) throw std::runtime_error("no host");
    return found;
  }
};

struct Failing : Journal {
  ~Failing() {
    close();                 // expect: throw-in-destructor
    if (!failed) close();    // expect: throw-in-destructor
    flush();                 // expect: throw-in-destructor
    finish();                // expect: throw-in-destructor
    leaveAll();              // expect: throw-in-destructor
    if (isDirty) leave();    // expect: throw-in-destructor
    shut();                  // expect: throw-in-destructor
    if (isOpen) reopen();    // expect: throw-in-destructor
    drop(7);                 // expect: throw-in-destructor
    pages.resize(tell());    // expect: throw-in-destructor
  }
};

struct RulesOutTheCause : Journal {
  ~RulesOutTheCause() {
    if (isOpen) shut();
    if (file && this->isOpen) shutAll();
    isQuiet = true;
    complain();
    if (isDirty) return;
    leaveAll();
  }
};

struct MeetsOnlyGuards : Journal {
  ~MeetsOnlyGuards() {
    for (int page = count(); page > 0; page--) dropLast();
    if (!weakHost.expired()) host()->release();
    unlink();
    rewind();
    step();
    STRICT_ASSERT(!isOpen);
    note(NAME_OF(close()));
  }
};

struct Channel {
  virtual void close() { throw std::runtime_error("a plain channel has no end"); }
};

struct Registry {
  static Registry* instance() {
    static Registry* only;
    if (!only && !(only = new Registry)->start()) throw std::runtime_error("cannot start");
    return only;
  }
  bool start();
  void pop() { if (depth == 0) throw std::runtime_error("nothing is open"); }
  void forget(int id) {
    for (int known : ids) if (known == id) return;
    throw std::runtime_error("no such entry");
  }
  void erase(int id) {
    const auto place = names.find(id);
    if (place == names.end()) throw std::runtime_error("no such name");
  }
  void check(bool isBusy) { if (isBusy) throw std::runtime_error("busy"); }
  std::vector<int> ids;
  std::map<int, int> names;
  int depth;
};

struct Entry {
  Channel* channel;
  Registry* registry;
  Journal journal;
  int id;
  bool isBusy;
  ~Entry() {
    channel->close();
    Registry::instance()->pop();
    registry->forget(id);
    registry->erase(id);
    registry->check(isBusy);  // expect: throw-in-destructor
    journal.leave();          // expect: throw-in-destructor
  }
};

void prune(Journal* journal) { if (!journal) throw std::runtime_error("nothing to prune"); }

struct Shelf {
  std::vector<Journal*> journals;
  Journal* current;
  void leaveCurrent() { current->leave(); }
  Journal* take();
  void pruneNext() { prune(take()); }
  ~Shelf() {
    leaveCurrent();
    pruneNext();
  }
};

int waitFor(int thread);

struct Worker {
  Journal journal;
  int thread;
  bool isOdd;
  void join() { if (waitFor(thread) != 0) throw std::runtime_error("cannot join"); }
  void grow() { try { journal.pages.resize(9); } catch (...) { note("failed"); throw; } }
  void save() { try { journal.flush(); } catch (...) { note("failed"); throw; } }
  void sort() { if (isOdd) { assert(false); throw std::runtime_error("odd"); } }
  ~Worker() {
    join();
    grow();
    sort();
    save();  // expect: throw-in-destructor
  }
};
