#include <atlbase.h>

void log(const char* text);
void query(const wchar_t** columns, int count);

void logAll(const LPCTSTR* names, const BSTR* labels) {
  USES_CONVERSION;
  while (*names) log(T2CA(*names++));
  while (*labels) log(OLE2CA(*labels++));  // expect: atl-conversion-in-loop safe
}

void collects(const LPCTSTR* names, int count) {
  USES_CONVERSION;
  const wchar_t* columns[16];
  for (int i = 0; i < count; i++) columns[i] = T2COLE(names[i]);  // expect: atl-legacy-conversion nofix
  query(columns, count);
}
