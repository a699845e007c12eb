// rules: strings
#include <string.h>

int comesFirst(const char* a, const char* b) {
  return strcmp(a, b) == -1;  // expect: compare-exact-result safe
}
