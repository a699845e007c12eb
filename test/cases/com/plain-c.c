// rules: com
#define COBJMACROS
#include <windows.h>
#include <shlobj.h>

HRESULT STDMETHODCALLTYPE Failure_GetSource(IErrorInfo* self, BSTR* source) {
  *source = L"Printer";  // expect: com-out-parameter-allocator unsafe
  return S_OK;
}

HRESULT WINAPI helper(int id, LPWSTR* text) {
  *text = L"lent";
  return S_OK;
}

int show(IShellItem* item) {
  LPWSTR first, second, third;
  item->lpVtbl->GetDisplayName(item, SIGDN_URL, &first);  // expect: com-string-leak unsafe
  OutputDebugStringW(first);
  IShellItem_GetDisplayName(item, SIGDN_URL, &second);
  CoTaskMemFree(second);
  IShellItem_GetDisplayName(item, SIGDN_URL, &third);  // expect: com-string-leak unsafe
  return lstrlenW(third);
}

DWORD cut(HANDLE file) {
  if (SetEndOfFile(file)) return 0;
  CloseHandle(file);
  return GetLastError();  // expect: last-error-overwritten safe
}
