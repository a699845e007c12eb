// rules: mismatched-deallocation
enum { keys, timers };
struct Slot { void* data; };

class Threads {
public:
  void start() { m_slots[keys].data = new int; }
  void stop() { delete[] m_slots[timers].data; }

private:
  Slot m_slots[2];
};

void untyped() {
  void* data = new int;
  delete[] data;  // expect: mismatched-deallocation nofix
}

int releasesNull(bool isWanted) {
  int* cells = isWanted ? new int[2] : nullptr;
  if (cells == nullptr) {
    delete cells;
    return 0;
  }
  delete cells;  // expect: mismatched-deallocation
  return 1;
}

#ifdef UNFINISHED
#error Not ported yet
void refused() { delete new int[2]; }
#else
void compiled() { delete new int[2]; }  // expect: mismatched-deallocation
#endif
