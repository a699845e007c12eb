// rules: atl-converter-in-varargs
#include <atlbase.h>
#include <atlstr.h>
#include <stdio.h>

void note(const char* format, ...);
template <class... Values> void typed(const char* format, const Values&...);
struct Report { void Format(const char* format, const char* value); };
#define NOTE(format, ...) note(format, __VA_ARGS__)
#define TYPED(...) typed(__VA_ARGS__)

void passed(const wchar_t* w, char* buffer, CString& text) {
  printf("%s", CW2A(w));  // expect: atl-converter-in-varargs safe
  note("%s", ATL::CW2AEX<8>(w));  // expect: atl-converter-in-varargs safe
  NOTE("%s", CW2A(w));  // expect: atl-converter-in-varargs safe
  wsprintfA(buffer, "%s", CW2A(w));  // expect: atl-converter-in-varargs safe
  text.Format(_T("%s"), CW2CT(w));  // expect: atl-converter-in-varargs safe
  ATLTRACE("%s", CW2A(w));  // expect: atl-converter-in-varargs safe
}

void fine(const wchar_t* w, char* buffer, Report& report) {
  CW2A named(w);
  printf("%s", (LPCSTR)CW2A(w));
  printf("%s", static_cast<const char*>(named));
  printf("%s", named.m_psz);
  printf(CW2A(w), 1);
  wsprintfA(buffer, CW2A(w), 1);
  typed("%s", named);
  TYPED("%s", named);
  report.Format("%s", CW2A(w));
}
