// rules: throw-in-destructor
struct OutOfMemory {};
struct DiskFull {};
bool reserve();
bool store();

inline void grow() { if (!reserve()) throw OutOfMemory(); }
inline void save() { if (!store()) throw DiskFull(); }

struct Journal {
  ~Journal() {
    grow();
    save();  // expect: throw-in-destructor
  }
};
