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
