#pragma once

namespace tiny {
template <class Item> struct vector {};
int strlen(int handle);

inline int lengthOf(vector<int>) { return strlen(1); }
}

struct Clock {
  size_t time() const;
  int later() const { return time() + 1; }
};
