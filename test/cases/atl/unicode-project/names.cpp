#include "names.h"

void log(const char* text);

void logAll(const LPCTSTR* names) {
  USES_CONVERSION;
  while (*names) log(T2CA(*names++));  // expect: atl-conversion-in-loop safe
}

void borrowed(const wchar_t* name) {
  LPCTSTR same = CW2CT(name);
  show(same);
}
