// rules: atl
#include <atlbase.h>
#include <atlstr.h>
#include <iostream>
#include <stdio.h>
#include <string>
#include <vector>

void show(const char*);
void showWide(const wchar_t*);
void showText(LPCTSTR);
void showString(const std::string&);
void either(const char*);
void either(const wchar_t*);
void tied(const char*);
void tied(bool);
template <class T> void generic(T);
struct Label { explicit Label(const char*); };
#define ANNOUNCE(text) printf("%s", text)

void everyMacro(char* a, wchar_t* w, LPTSTR t) {
  USES_CONVERSION;
  showWide(A2W(a));  // expect: atl-legacy-conversion safe
  showWide(A2CW(a));  // expect: atl-legacy-conversion safe
  showWide(A2OLE(a));  // expect: atl-legacy-conversion safe
  showWide(A2COLE(a));  // expect: atl-legacy-conversion safe
  show(W2A(w));  // expect: atl-legacy-conversion safe
  show(W2CA(w));  // expect: atl-legacy-conversion safe
  show(OLE2A(w));  // expect: atl-legacy-conversion safe
  show(OLE2CA(w));  // expect: atl-legacy-conversion safe
  showWide(A2W_CP(a, CP_UTF8));  // expect: atl-legacy-conversion safe
  show(W2A_CP(w, /* page */ 1252));  // expect: atl-legacy-conversion safe
  showText(A2T(a));  // expect: atl-legacy-conversion safe
  showText(A2CT(a));  // expect: atl-legacy-conversion safe
  show(T2A(t));  // expect: atl-legacy-conversion safe
  show(T2CA(t));  // expect: atl-legacy-conversion safe
  showWide(T2W(t));  // expect: atl-legacy-conversion safe
  showWide(T2CW(t));  // expect: atl-legacy-conversion safe
  showWide(T2OLE(t));  // expect: atl-legacy-conversion safe
  showWide(T2COLE(t));  // expect: atl-legacy-conversion safe
  showText(W2T(w));  // expect: atl-legacy-conversion safe
  showText(W2CT(w));  // expect: atl-legacy-conversion safe
  showText(OLE2T(w));  // expect: atl-legacy-conversion safe
  showText(OLE2CT(w));  // expect: atl-legacy-conversion safe
  showWide(W2OLE(w));
  showWide(OLE2W(w));
  SysFreeString(T2BSTR(t));
}

std::string classTargets(const wchar_t* w, std::vector<std::string>& names) {
  USES_CONVERSION;

  std::string copied = W2A(w);  // expect: atl-legacy-conversion safe
  std::string direct(W2A(w));  // expect: atl-legacy-conversion safe
  std::string braced{W2CA(w)};  // expect: atl-legacy-conversion safe
  CString text = W2CT(w);  // expect: atl-legacy-conversion safe
  copied = W2A(w);  // expect: atl-legacy-conversion safe
  copied += W2A(w);  // expect: atl-legacy-conversion safe
  copied = direct + W2A(w);  // expect: atl-legacy-conversion safe
  showString(W2A(w));  // expect: atl-legacy-conversion safe
  names.push_back(W2A(w));  // expect: atl-legacy-conversion safe
  std::vector<std::string> pair = {W2A(w), "b"};  // expect: atl-legacy-conversion safe
  Label label(W2A(w));  // expect: atl-legacy-conversion safe
  (void)Label(W2A(w));  // expect: atl-legacy-conversion safe
  return W2A(w);  // expect: atl-legacy-conversion safe
}

void otherPlaces(const wchar_t* w, LPCTSTR t, bool known, BSTR* out) {
  USES_CONVERSION;
  W2A(w);  // expect: atl-legacy-conversion safe
  show(known ? W2A(w) : "?");  // expect: atl-legacy-conversion safe
  printf("%s", W2A(w));  // expect: atl-legacy-conversion safe
  ANNOUNCE(W2A(w));  // expect: atl-legacy-conversion safe
  std::cout << W2A(w);  // expect: atl-legacy-conversion safe
  generic(W2CA(w));  // expect: atl-legacy-conversion safe
  either(W2A(w));  // expect: atl-legacy-conversion safe
  tied(W2A(w));  // expect: atl-legacy-conversion safe
  show(W2A(w) + 1);  // expect: atl-legacy-conversion safe
  char first = W2A(w)[0];  // expect: atl-legacy-conversion safe
  size_t length = strlen(W2A(w));  // expect: atl-legacy-conversion safe
  show((LPCSTR)W2A(w));  // expect: atl-legacy-conversion safe
  show((LPSTR)T2CA(t));  // expect: atl-legacy-conversion safe
  show(const_cast<LPSTR>(W2CA(w)));  // expect: atl-legacy-conversion safe
  SendMessageA(0, WM_SETTEXT, 0, (LPARAM)W2A(w));  // expect: atl-legacy-conversion safe
  SetWindowTextA(0, W2A(w));  // expect: atl-legacy-conversion safe
  *out = SysAllocString(T2COLE(t));  // expect: atl-legacy-conversion safe
  if (strcmp(W2A(w), "a") == 0) show("a");  // expect: atl-legacy-conversion safe
}

void nested(char* a, wchar_t* w) {
  USES_CONVERSION;
  show(W2A(A2W(a)));  // expect: atl-legacy-conversion safe expect: atl-legacy-conversion safe
  showWide(T2W(W2T(w)));  // expect: atl-legacy-conversion safe expect: atl-legacy-conversion safe
  CW2T named(w);
  showWide(T2W(named));  // expect: atl-legacy-conversion safe
}

void fill(char* buffer);
void blank(char* buffer) { buffer[0] = 0; }
void onlyReads(char* buffer) { show(buffer); }

// In an ANSI build T2A hands back its argument, so these writes reach 'title'.
void writtenThrough(LPTSTR title, const wchar_t* w) {
  USES_CONVERSION;
  T2A(title)[0] = 'X';  // expect: atl-legacy-conversion nofix
  _strupr(T2A(title));  // expect: atl-legacy-conversion nofix
  blank(T2A(title));  // expect: atl-legacy-conversion nofix
  char* alias = T2A(title);  // expect: atl-legacy-conversion nofix
  *alias = 0;
  fill(T2A(title));  // expect: atl-legacy-conversion unsafe
  onlyReads(T2A(title));  // expect: atl-legacy-conversion safe
  fill(W2A(w));  // expect: atl-legacy-conversion safe
}

void sourceChangesLater(LPTSTR title) {
  USES_CONVERSION;
  char* alias = T2A(title);  // expect: atl-legacy-conversion unsafe
  title[0] = 'X';
  show(alias);
}

namespace own {
const char* W2CA_CP(const wchar_t*, int);
struct Codec { const char* A2CW_CP(const char*, int); };
void calls(Codec& codec) {
  show(W2CA_CP(L"a", 0));
  show(codec.A2CW_CP("a", 0));
}
}
