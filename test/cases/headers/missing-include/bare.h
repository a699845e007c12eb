// Copyright the garage.
#ifndef BARE_H
#define BARE_H

using namespace std;

struct Queue {
  list<int> waiting;  // expect: missing-include safe
  int count() const;
  int map;
};

#endif
