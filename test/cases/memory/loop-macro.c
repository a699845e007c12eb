// rules: mismatched-deallocation
#include <stdlib.h>

#define EACH(count) for (c = 0; c < count; c++)
#define EACH_COLOUR EACH(3)

void average(const float* last) {
  int c;
  float(*black)[3] = calloc(1, sizeof *black);
  {
    EACH_COLOUR black[0][c] = (last[c] + last[c + 3]) / 2;
    free(black);
  }
}

void onTheStack(void) {
  float black[3] = {0};
  free(black);  // expect: mismatched-deallocation
}
