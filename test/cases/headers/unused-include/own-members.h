#pragma once
#include <iterator>  // expect: unused-include unsafe

struct Bays {
  const int* begin() const;
  const int* end() const;
  bool isEmpty() const { return begin() == end(); }
};
