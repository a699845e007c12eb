// rules: atl
#include <atlbase.h>

void show(const char*);
#define NARROW(text) W2A(text)
#define SHOW(text) show(NARROW(text))

void unused(wchar_t* w) {
  USES_CONVERSION;  // expect: unused-uses-conversion safe
  show(CW2A(w));  // W2A(w) used to stand here.
  SysFreeString(W2BSTR(W2OLE(w)));
}

void hiddenByInner(const wchar_t* w) {
  USES_CONVERSION;  // expect: unused-uses-conversion safe
  if (w) {
    USES_CONVERSION;

    show(W2A(w));  // expect: atl-legacy-conversion safe
  }
}

void onlyInItsOwnScope(const wchar_t* w) {
  { USES_CONVERSION; }  // expect: unused-uses-conversion safe
  USES_CONVERSION;
  show(W2A(w));  // expect: atl-legacy-conversion safe
}

void projectMacro(const wchar_t* w) {
  USES_CONVERSION;
  SHOW(w);
  show(W2A(w));  // expect: atl-legacy-conversion safe
}

void otherBranch(LPTSTR t) {
  USES_CONVERSION;
#ifdef WRITES
  W2T(t)[0] = 0;  // expect: atl-legacy-conversion nofix
#else
  show(T2CA(t));  // expect: atl-legacy-conversion safe
#endif
}

void oneBranchEach(LPCTSTR t) {
#ifdef _UNICODE
  USES_CONVERSION;
  show(W2A(t));  // expect: atl-legacy-conversion safe
#else
  show(t);
#endif
}

void declaredForOneBuild(LPCTSTR t) {
#ifdef _UNICODE
  USES_CONVERSION;
#endif
  show(T2CA(t));  // expect: atl-legacy-conversion safe
}
