// rules: throw-in-destructor
#include <stdexcept>
int sem_post(int* semaphore);
int store(const char* text);

struct Signal {
  void up() { if (sem_post(&count) != 0) throw std::runtime_error("no signal"); }
  int count;
};

int SetEvent(void* event);
struct Event {
  void set() { if (!SetEvent(handle)) throw std::runtime_error("no event"); }
  void* handle;
};

int pthread_mutex_lock(void* mutex);
struct Spool {
  void flush() {
    pthread_mutex_lock(mutex);
    if (store("rest") < 0) throw std::runtime_error("disk full");
  }
  ~Spool() { flush(); }  // expect: throw-in-destructor
  void* mutex;
};

struct Log {
  void write(const char* text) { if (store(text) < 0) throw std::runtime_error("disk full"); }
};
extern Log* theLog;
struct SystemLog {
  static void write(const char* text) { if (store(text) < 0) throw std::runtime_error("disk full"); }
};

struct Server {
  ~Server() {
    ready.up();
    done.set();
    theLog->write("closing");
    SystemLog::write("closing");
    uplink->forget(this);
    own.write("closed");  // expect: throw-in-destructor
  }
  void forget(Server*) { if (links == 0) throw std::runtime_error("no links"); }
  Signal ready;
  Event done;
  Log own;
  Server* uplink;
  int links;
};
