import {
  conversionMacros,
  converters,
  pointerTypeName,
  type Conversion,
  type ConversionMacro,
} from "../atl-conversions";

function converterClass({ name, from, to, isConst }: Conversion): string {
  const result = pointerTypeName(to, isConst);
  return `template <int = 128> class ${name}EX {
    public: ${name}EX(${pointerTypeName(from, true)}, UINT = 0); operator ${result}() const; ${result} m_psz;
  };
  typedef ${name}EX<> ${name};`;
}

/** Declared as a function, so that its result has a type. */
function macroPrototype({ name, from, to, isConst, argumentCount }: ConversionMacro): string {
  return `${pointerTypeName(to, isConst)} ${name}(${pointerTypeName(from, true)}${argumentCount > 1 ? ", UINT" : ""});`;
}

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
    C* GetBufferSetLength(int); CStringT SpanIncluding(const C*) const; CStringT SpanExcluding(const C*) const;
    CStringT Tokenize(const C*, int&) const; CStringT& MakeUpper(); CStringT& MakeLower(); CStringT& MakeReverse();
    ${["Trim", "TrimLeft", "TrimRight"].map((name) => `template <class... Ts> CStringT& ${name}(const Ts&...);`).join(" ")}
    template <class T> CStringT& operator=(const T&); template <class T> CStringT& operator+=(const T&);
  };
  typedef CStringT<char> CStringA; typedef CStringT<wchar_t> CStringW; typedef CStringT<TCHAR> CString;
  template <class T> class CComPtr { public: T* operator->() const; T& operator*() const; T** operator&(); operator T*() const; T* p; };
  template <class T, const IID* = 0> class CComQIPtr : public CComPtr<T> {};
  class CComBSTR { public: operator BSTR() const; BSTR* operator&(); BSTR Detach(); BSTR Copy() const; UINT Length() const; BSTR m_str; };
  ${[...converters.values()].map(converterClass).join("\n")}
}
using namespace ATL;
${[...conversionMacros.values()].map(macroPrototype).join("\n")}
BSTR A2BSTR(LPCSTR); BSTR W2BSTR(LPCWSTR); BSTR T2BSTR(LPCTSTR); BSTR OLE2BSTR(LPCOLESTR);
class _bstr_t {
public:
  _bstr_t(); template <class... Ts> _bstr_t(const Ts&...);
  operator const wchar_t*() const; operator wchar_t*() const; operator const char*() const; operator char*() const;
  template <class T> _bstr_t operator+(const T&) const;
  template <class T> _bstr_t& operator=(const T&); template <class T> _bstr_t& operator+=(const T&);
  BSTR copy(bool = true) const; BSTR Detach(); BSTR& GetBSTR(); BSTR* GetAddress(); unsigned int length() const;
};
typedef _bstr_t bstr_t;
`;
