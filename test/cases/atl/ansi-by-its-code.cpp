// rules: atl
// does-not-compile: in a Unicode build, which is what shows that T2A does nothing here
#include <atlbase.h>

void show(const char*);

void list(LPTSTR* names, const wchar_t** labels, int count) {
  USES_CONVERSION;
  LPCTSTR heading = "Names";
  show(heading);
  for (int i = 0; i < count; i++) {
    show(T2A(names[i]));
    show(W2CT(labels[i]));  // expect: atl-conversion-in-loop
  }
}
