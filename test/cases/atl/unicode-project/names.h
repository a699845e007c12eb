#pragma once
#include <atlbase.h>

void show(LPCTSTR text);

inline void showAll(const BSTR* names) {
  USES_CONVERSION;
  while (*names) show(OLE2CT(*names++));
}
