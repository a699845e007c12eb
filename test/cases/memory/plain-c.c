// rules: mismatched-deallocation
#include <objbase.h>
#include <stdlib.h>

void show(const CLSID* id) {
  LPOLESTR text;
  char* bytes = malloc(8);
  if (StringFromCLSID(id, &text) == S_OK) free(text);  // expect: mismatched-deallocation safe
  free(bytes);
}
