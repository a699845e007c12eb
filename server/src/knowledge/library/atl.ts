export const atl = `
namespace ATL {
  template <class C, class Traits = void> class CStringT {
  public:
    CStringT(); template <class... Ts> CStringT(const Ts&...);
    operator const C*() const; const C* GetString() const; C* GetBuffer(int = 0); void ReleaseBuffer(int = -1);
    int GetLength() const; bool IsEmpty() const; C operator[](int) const; C GetAt(int) const;
    int Compare(const C*) const; int CompareNoCase(const C*) const;
    CStringT Left(int) const; CStringT Right(int) const; CStringT Mid(int, int = 0) const;
    void Format(const C*, ...); void AppendFormat(const C*, ...); void Empty(); BSTR AllocSysString() const;
    template <class T> CStringT& operator=(const T&); template <class T> CStringT& operator+=(const T&);
  };
  typedef CStringT<char> CStringA; typedef CStringT<wchar_t> CStringW; typedef CStringT<TCHAR> CString;
  template <class T> class CComPtr { public: T* operator->() const; T& operator*() const; T** operator&(); operator T*() const; T* p; };
  template <class T, const IID* = 0> class CComQIPtr : public CComPtr<T> {};
  class CComBSTR { public: operator BSTR() const; BSTR* operator&(); BSTR Detach(); BSTR Copy() const; UINT Length() const; BSTR m_str; };
}
using namespace ATL;
`;
