export const windowsFunctions = `
int MultiByteToWideChar(UINT, DWORD, LPCSTR, int, LPWSTR, int);
int WideCharToMultiByte(UINT, DWORD, LPCWSTR, int, LPSTR, int, LPCSTR, LPBOOL);
int lstrlenA(LPCSTR); int lstrlenW(LPCWSTR); int lstrlen(LPCTSTR);
void* CoTaskMemAlloc(size_t); void* CoTaskMemRealloc(void*, size_t); void CoTaskMemFree(void*);
BSTR SysAllocString(LPCOLESTR); BSTR SysAllocStringLen(LPCOLESTR, UINT); void SysFreeString(BSTR); UINT SysStringLen(BSTR);
HLOCAL LocalAlloc(UINT, size_t); HLOCAL LocalFree(HLOCAL);
DWORD GetLastError(); BOOL CloseHandle(HANDLE);
void OutputDebugStringA(LPCSTR); void OutputDebugStringW(LPCWSTR); void OutputDebugString(LPCTSTR);
`;
