// rules: atl
// does-not-compile: __try and the real USES_CONVERSION are Visual C++'s
#include "stdafx.h"

void show(const char*);

void structured(const wchar_t* w) {
  USES_CONVERSION;
  __try {
    show(W2A(w));  // expect: atl-legacy-conversion nofix
  } __finally {
    show(W2A(w));  // expect: atl-conversion-in-catch nofix
  }
}

void ownCodePage(const wchar_t* w) {
  USES_CONVERSION;
  _acp = CP_UTF8;
  show(W2A(w));  // expect: atl-legacy-conversion nofix
}

void otherFormsStay(const wchar_t* w, LPDEVMODEW mode) {
  USES_CONVERSION;
  show(W2A(w));  // expect: atl-legacy-conversion safe
  DEVMODEW2A(mode);
}

void extendedForm(const wchar_t* w) {
  USES_CONVERSION;
  show(W2A_EX(w, 64));
}

void macroFromMissingHeader(const wchar_t* w) {
  USES_CONVERSION;
  LOG_WIDE(w);
}

void CPage::UnknownTypes(const wchar_t* w, int count) {
  USES_CONVERSION;
  SetDlgItemText(1, W2T(w));  // expect: atl-legacy-conversion safe
  CFile file(W2T(w), CFile::modeRead);  // expect: atl-legacy-conversion safe
  OPENFILENAME dialog;
  dialog.lpstrTitle = W2CT(w);  // expect: atl-legacy-conversion safe
  GetOpenFileName(&dialog);
  m_unknown = W2T(w);  // expect: atl-legacy-conversion unsafe
  for (int i = 0; i < count; ++i) m_list.Add(W2T(w));  // expect: atl-conversion-in-loop unsafe
  if (count) PostMessage(WM_USER, 0, (LPARAM)W2T(w));  // expect: atl-legacy-conversion nofix
  m_other = CW2T(w);
}
