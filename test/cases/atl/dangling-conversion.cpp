// rules: atl
// std: c++17
#include <atlbase.h>
#include <atlstr.h>
#include <comdef.h>
#include <commctrl.h>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

void show(const char*);
void showWide(const wchar_t*);
void showText(LPCTSTR);
std::string nameOf(int id);
const std::string& storedName();
CString titleOf(int id);
typedef CW2A Narrow;

void converters(const wchar_t* w, const char* a, bool known) {
  LPSTR plain = CW2A(w);  // expect: dangling-conversion safe
  LPCWSTR paged = CA2W(a, CP_UTF8);  // expect: dangling-conversion safe
  const char* sized = ATL::CW2AEX<16>(w);  // expect: dangling-conversion safe
  const char* aliased = Narrow(w);  // expect: dangling-conversion safe
  const char* braced = CW2A{w};  // expect: dangling-conversion safe
  auto member = CW2A(w).m_psz;  // expect: dangling-conversion safe
  auto cast = static_cast<LPCSTR>(CW2A(w));  // expect: dangling-conversion safe
  const char* chosen = w ? (LPCSTR)CW2A(w) : "none";  // expect: dangling-conversion safe
  const char* part = strchr(CW2A(w), '.');  // expect: dangling-conversion safe
  const char* twice = CW2A(CA2W(a));  // expect: dangling-conversion safe
  LPCTSTR oneBuild = CA2CT(a);  // expect: dangling-conversion safe
  const char* table[] = {"a", CW2A(w)};  // expect: dangling-conversion safe
  std::vector<const char*> list;
  list.push_back(CW2A(w));  // expect: dangling-conversion safe
  LVITEM item;
  item.pszText = CW2T(w);  // expect: dangling-conversion safe
  const char* later = 0;
  if (known) later = CW2A(w);  // expect: dangling-conversion nofix
  show(later);
  show(plain);
}

void strings(const std::string& base, const CString& title, std::ostringstream& stream) {
  const char* name = nameOf(1).c_str();  // expect: dangling-conversion safe
  const char* joined = (base + ".txt").c_str();  // expect: dangling-conversion safe
  const char* built = std::string("a").data();  // expect: dangling-conversion safe
  const char* streamed = stream.str().c_str();  // expect: dangling-conversion safe
  const char* either = (base.empty() ? nameOf(1) : nameOf(2)).c_str();  // expect: dangling-conversion safe
  std::string_view view = nameOf(1);  // expect: dangling-conversion safe
  LPCTSTR text = titleOf(1);  // expect: dangling-conversion safe
  LPCTSTR start = title.Left(3);  // expect: dangling-conversion safe
  LPCTSTR longer = title + _T("*");  // expect: dangling-conversion safe
  LPTSTR forced = (LPTSTR)(LPCTSTR)CString(title.GetString());  // expect: dangling-conversion safe
  LPCSTR narrow = CStringA(L"a").GetString();  // expect: dangling-conversion safe
  BSTR system = CComBSTR(L"a");  // expect: dangling-conversion safe
  const char* com = _bstr_t(L"a");  // expect: dangling-conversion safe
  const char* casted = (_bstr_t)system;  // expect: dangling-conversion safe
}

void fine(const wchar_t* w, const char* a, const CString& title, std::vector<std::string>& names) {
  show(CW2A(w));
  show(nameOf(1).c_str());
  const char* stored = storedName().c_str();
  const char* borrowed = CA2CA(a);
  LPCWSTR borrowedWide = CW2CW(w);
  LPCTSTR named = title;
  std::string copy = CW2A(w).m_psz;
  copy = nameOf(1).c_str();
  CString text = titleOf(1);
  text = CW2T(w);
  names.push_back(nameOf(1).c_str());
  const std::string& extended = nameOf(1);
  auto object = CW2A(w);
  char first = nameOf(1).c_str()[0];
  bool isSet = CW2A(w).m_psz;
  char* duplicate = _strdup(CW2A(w));
  BSTR detached = CComBSTR(w).Detach();
  BSTR allocated = titleOf(1).AllocSysString();
  const char* viewed = std::string_view(a).data();
  size_t offset = strchr(CW2A(w), '.') != 0;
  const char* during;
  show(during = CW2A(w));
}

void defaulted(const char* name = nameOf(1).c_str());

class Page {
  Page(const wchar_t* w) : name_(CW2A(w)), copy_(CW2A(w).m_psz) {}  // expect: dangling-conversion nofix
  void rename(const wchar_t* w) { this->name_ = CW2A(w); }  // expect: dangling-conversion nofix
  void get(const char** out) { *out = nameOf(1).c_str(); }  // expect: dangling-conversion nofix
  const char* copy() const { return copy_.c_str(); }
  const char* name_;
  std::string copy_;
};

const char* macroResult(const wchar_t* w) {
  USES_CONVERSION;
  if (!w[0]) return W2A(w);  // expect: dangling-conversion nofix
  if (!w[1]) return _strdup(W2A(w));  // expect: atl-legacy-conversion safe
  const char* shown = W2A(w);  // expect: atl-legacy-conversion safe
  show(shown);
  shown = "none";
  if (!w[2]) return shown;
  char* name = W2A(w);  // expect: dangling-conversion nofix
  return name;
}

const char* localOwner(const wchar_t* w) {
  CW2A name(w);
  if (!w[0]) return name;  // expect: dangling-conversion nofix
  if (!w[1]) return name.m_psz;  // expect: dangling-conversion nofix
  std::string copy = nameOf(1);
  if (!w[2]) return copy.c_str();  // expect: dangling-conversion nofix
  const std::string& stored = storedName();
  if (!w[3]) return stored.c_str();
  static CW2A lasting(w);
  return lasting;
}

std::string asString(const wchar_t* w) { return CW2A(w).m_psz; }

class Utf8 {
public:
  explicit Utf8(const wchar_t*);
  ~Utf8();
  operator const char*() const { return text_; }
  const char* get() const { return text_; }
  char* release() { char* text = text_; text_ = 0; return text; }
private:
  Utf8(const Utf8&);
  char* text_;
};
Utf8::~Utf8() { if (text_) delete[] text_; }

struct Digits {
  explicit Digits(int);
  operator const char*() const { return text; }
  char text[12];
};

struct Interned {
  explicit Interned(const char*);
  operator const char*() const { return text; }
  const char* text;
};

struct Shared {
  explicit Shared(const char*);
  ~Shared() { if (--*count == 0) free(text); }
  operator const char*() const { return text; }
  char* text;
  int* count;
};

void ownClasses(const wchar_t* w) {
  const char* converted = Utf8(w);  // expect: dangling-conversion safe
  const char* got = Utf8(w).get();  // expect: dangling-conversion safe
  const char* digits = Digits(7);  // expect: dangling-conversion safe
  char* released = Utf8(w).release();
  const char* interned = Interned("a");
  const char* shared = Shared("a");
}
