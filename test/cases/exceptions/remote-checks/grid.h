#pragma once
#include <stdexcept>
int place(int cell);

struct Grid {
  void move(int cell) { if (place(cell) < 0) throw std::runtime_error("no room"); }
  void arrange() { move(1); }
  void flush() { move(2); }
};
