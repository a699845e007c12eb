// rules: non-virtual-destructor
struct Item { virtual const char* name() const = 0; };

struct Plugin {
  virtual int GetAPIVersion() const { return 8; }
  virtual Item* item(int index) = 0;
};

struct Counter {  // expect: non-virtual-destructor
  virtual void step();
  int count;
};
