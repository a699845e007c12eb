/** A declaration in its `A`, `W` and `TCHAR` forms, where `#` stands for the suffix and `$` for the character type. */
function forEachBuild(declaration: string): string {
  return Object.entries({ A: "char", W: "wchar_t", "": "TCHAR" })
    .map(([suffix, character]) => declaration.replaceAll("#", suffix).replaceAll("$", character))
    .join("\n");
}

export const windowsFunctions = `
int MultiByteToWideChar(UINT, DWORD, LPCSTR, int, LPWSTR, int);
int WideCharToMultiByte(UINT, DWORD, LPCWSTR, int, LPSTR, int, LPCSTR, LPBOOL);
${forEachBuild("$* lstrcpy#($*, const $*); $* lstrcpyn#($*, const $*, int); $* lstrcat#($*, const $*);")}
${forEachBuild("int lstrlen#(const $*); void OutputDebugString#(const $*);")}
${forEachBuild("struct WIN32_FIND_DATA# { $ cFileName[260]; $ cAlternateFileName[14]; };")}
struct PROCESSENTRY32 { TCHAR szExeFile[260]; };
DWORD GetLastError(); void SetLastError(DWORD); int WSAGetLastError();
BOOL CloseHandle(HANDLE); BOOL FindClose(HANDLE); BOOL FreeLibrary(HMODULE); LSTATUS RegCloseKey(HKEY);

void* CoTaskMemAlloc(size_t); void* CoTaskMemRealloc(void*, size_t); void CoTaskMemFree(void*);
BSTR SysAllocString(LPCOLESTR); BSTR SysAllocStringLen(LPCOLESTR, UINT); BSTR SysAllocStringByteLen(LPCSTR, UINT);
void SysFreeString(BSTR); UINT SysStringLen(BSTR); UINT SysStringByteLen(BSTR);
HLOCAL LocalAlloc(UINT, size_t); HLOCAL LocalReAlloc(HLOCAL, size_t, UINT); HLOCAL LocalFree(HLOCAL);
HGLOBAL GlobalAlloc(UINT, size_t); HGLOBAL GlobalReAlloc(HGLOBAL, size_t, UINT); HGLOBAL GlobalFree(HGLOBAL);
void* HeapAlloc(HANDLE, DWORD, size_t); void* HeapReAlloc(HANDLE, DWORD, void*, size_t); BOOL HeapFree(HANDLE, DWORD, void*);
void* VirtualAlloc(void*, size_t, DWORD, DWORD); BOOL VirtualFree(void*, size_t, DWORD);
void* _aligned_malloc(size_t, size_t); void _aligned_free(void*);
void* alloca(size_t); void* _alloca(size_t); void* _malloca(size_t); void _freea(void*);

HRESULT StringFromCLSID(REFCLSID, LPOLESTR*); HRESULT StringFromIID(REFIID, LPOLESTR*);
HRESULT ProgIDFromCLSID(REFCLSID, LPOLESTR*); HRESULT OleRegGetUserType(REFCLSID, DWORD, LPOLESTR*);
HRESULT SHGetKnownFolderPath(REFGUID, DWORD, HANDLE, PWSTR*);
LPWSTR* CommandLineToArgvW(LPCWSTR, int*);
${forEachBuild("HRESULT SHStrDup#(const $*, LPWSTR*); BOOL ConvertSidToStringSid#(void*, $**);")}
${forEachBuild("DWORD FormatMessage#(DWORD, LPCVOID, DWORD, DWORD, $*, DWORD, void*);")}
`;
