// rules: virtual-call-in-constructor
#include <cstdio>
#include <fstream>
#include <vector>

struct Panel {
  Panel() {
    add(0);
    refresh();
    onCreated();  // expect: virtual-call-in-constructor
    greet();      // expect: virtual-call-in-constructor
    rewind();     // expect: virtual-call-in-constructor
  }
  virtual ~Panel() {
    trace();
    close();
    onClosing();  // expect: virtual-call-in-constructor
    stop();
  }
  virtual void add(int item) { items.push_back(item); }
  virtual void refresh() { std::puts("plain"); }
  virtual void onCreated() {}
  virtual void greet() { std::puts("panel"); }
  virtual void rewind() { items.clear(); }
  virtual void trace() { std::puts("panel"); }
  virtual void close() { items.clear(); }
  virtual void stop() {}
  virtual void onClosing() {}
  std::vector<int> items;
};

struct Menu : Panel {
  void add(int item) override { if (item > 0) Panel::add(item); }
  void refresh() override { std::puts("menu"); }
  void onCreated() override { std::puts("ready"); }
  void greet() override { std::puts("menu"); }
  void rewind() override { chosen = 0; }
  void trace() override { std::puts("menu"); }
  void close() override { std::fclose(log); }
  void stop() override { chosen = 0; }
  void onClosing() override { std::fclose(log); }
  int chosen;
  std::FILE* log;
};

struct Sink {
  virtual ~Sink() { close(); }
  virtual void close() {}
};

struct FileSink : Sink {
  void close() override { if (file.is_open()) file.close(); }
  std::ofstream file;
};

void use(Panel& panel) {
  panel.add(1);
  panel.refresh();
  panel.onCreated();
  panel.rewind();
  panel.trace();
  panel.stop();
  panel.close();
  panel.onClosing();
}
