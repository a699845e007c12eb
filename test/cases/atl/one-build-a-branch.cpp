// rules: atl-legacy-conversion
#include <atlbase.h>
void narrow(const char* text);
void wide(const wchar_t* text);

void show(LPCTSTR text) {
  USES_CONVERSION;
#ifdef _UNICODE
  wide(T2CW(text));
  narrow(T2CA(text));  // expect: atl-legacy-conversion safe
#else
  narrow(T2CA(text));
#endif
#if !defined(UNICODE)
  narrow(T2CA(text));
#endif
}
