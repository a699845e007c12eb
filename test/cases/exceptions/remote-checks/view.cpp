#include "grid.h"

struct View {
  ~View() {
    grid.arrange();
    grid.move(3);  // expect: throw-in-destructor
    grid.flush();  // expect: throw-in-destructor
  }
  Grid grid;
};
