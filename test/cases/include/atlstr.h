// A stand-in for ATL's CString: the members that the cases use.
#pragma once
#include "atlbase.h"

namespace ATL {
template <class C> class CStringT {
public:
  CStringT();
  CStringT(const CStringT&);
  CStringT(const char*);
  CStringT(const wchar_t*);
  ~CStringT();
  CStringT& operator=(const CStringT&);
  CStringT& operator=(const C*);
  CStringT& operator+=(const C*);
  friend CStringT operator+(const CStringT& left, const C* right) { return CStringT(left) += right; }
  operator const C*() const;
  const C* GetString() const;
  C* GetBuffer(int length = 0);
  void ReleaseBuffer(int length = -1);
  int GetLength() const;
  bool IsEmpty() const;
  int Compare(const C*) const;
  int CompareNoCase(const C*) const;
  CStringT Left(int count) const;
  void Format(const C* format, ...);
  BSTR AllocSysString() const;
};
typedef CStringT<char> CStringA;
typedef CStringT<wchar_t> CStringW;
typedef CStringT<TCHAR> CString;
}
