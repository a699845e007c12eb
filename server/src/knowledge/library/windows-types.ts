const handles = `HWND HDC HKEY HMENU HICON HCURSOR HBITMAP HBRUSH HFONT HPEN HRGN HPALETTE HINSTANCE HMONITOR HACCEL
  HHOOK HRSRC HDROP HIMAGELIST HTREEITEM`.split(/\s+/);

export const windowsTypes = `
typedef char CHAR; typedef wchar_t WCHAR, OLECHAR; typedef void VOID;
typedef unsigned char BYTE, UCHAR, BOOLEAN, UINT8; typedef short SHORT, VARIANT_BOOL;
typedef unsigned short WORD, USHORT, UINT16, ATOM, VARTYPE; typedef int INT, BOOL, INT32;
typedef unsigned int UINT, UINT32; typedef long LONG, HRESULT, SCODE, LSTATUS, NTSTATUS, DISPID;
typedef unsigned long DWORD, ULONG, COLORREF, LCID; typedef long long LONGLONG, INT64, LONG64;
typedef unsigned long long ULONGLONG, UINT64, ULONG64, DWORD64; typedef float FLOAT; typedef double DOUBLE, DATE;
typedef void *PVOID, *LPVOID, *HANDLE; typedef const void* LPCVOID; typedef HANDLE HGLOBAL, HLOCAL, HGDIOBJ;
typedef BYTE *PBYTE, *LPBYTE; typedef DWORD *PDWORD, *LPDWORD; typedef BOOL *PBOOL, *LPBOOL;
typedef char *LPSTR, *PSTR, *PCHAR, *LPCH; typedef const char *LPCSTR, *PCSTR, *LPCCH;
typedef wchar_t *LPWSTR, *PWSTR, *PWCHAR, *LPWCH, *LPOLESTR, *BSTR;
typedef const wchar_t *LPCWSTR, *PCWSTR, *LPCWCH, *LPCOLESTR; typedef BSTR* LPBSTR;
typedef TCHAR *LPTSTR, *PTSTR, *PTCHAR; typedef const TCHAR *LPCTSTR, *PCTSTR;
${handles.map((name) => `struct ${name}__; typedef ${name}__* ${name};`).join("\n")}
typedef HINSTANCE HMODULE;
struct GUID {}; typedef GUID IID, CLSID; typedef const GUID &REFGUID, &REFIID, &REFCLSID;
struct IUnknown {
  virtual HRESULT QueryInterface(REFIID, void**) = 0; virtual ULONG AddRef() = 0; virtual ULONG Release() = 0;
};
typedef IUnknown* LPUNKNOWN;
struct IDispatch : IUnknown {};
`;
