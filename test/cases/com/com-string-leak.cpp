// rules: com-string-leak
#include <windows.h>
#include <shlobj.h>
#include <sddl.h>
#include <memory>
#include <string>
#include <vector>

void show(const wchar_t*);
void consume(wchar_t*);
static size_t measure(wchar_t* text) { return wcslen(text); }
static void discard(const wchar_t* text) { CoTaskMemFree((void*)text); }
struct Guard { explicit Guard(LPOLESTR&); ~Guard(); };

std::wstring folder(REFKNOWNFOLDERID id) {
  PWSTR path = NULL;
  if (FAILED(SHGetKnownFolderPath(id, 0, NULL, &path))) return L"";  // expect: com-string-leak unsafe
  return path;
}

void leaks(REFCLSID id, IShellItem* item) {
  LPWSTR name;
  if (SUCCEEDED(item->GetDisplayName(SIGDN_FILESYSPATH, &name))) {  // expect: com-string-leak unsafe
    show(name);
    std::wstring copy = name;
  }
  LPOLESTR text;
  HRESULT hr = ProgIDFromCLSID(id, &text);  // expect: com-string-leak unsafe
  if (SUCCEEDED(hr))
    measure(text);
  LPOLESTR reused = NULL;
  StringFromIID(id, &reused);  // expect: com-string-leak unsafe
  OutputDebugStringW(reused);
  StringFromCLSID(id, &reused);
  CoTaskMemFree(reused);
}

struct IPrinter : IUnknown { virtual HRESULT get_Name(BSTR* name) = 0; };

void otherAllocators(PSID sid, IPrinter* printer, std::vector<std::wstring>& names, HWND list) {
  LPWSTR account;
  if (ConvertSidToStringSidW(sid, &account)) names.emplace_back(account);  // expect: com-string-leak unsafe
  BSTR name;
  const HRESULT hr = printer->get_Name(&name);  // expect: com-string-leak unsafe
  if (hr == S_OK) {
    SendMessageW(list, LB_ADDSTRING, 0, (LPARAM)name);
  }
}

void placed(IPrinter* printer, bool cached) {
  BSTR tested, skipped, thrown;
  const HRESULT hr = printer->get_Name(&tested);  // expect: com-string-leak unsafe
  if (FAILED(hr)) {
    show(L"none");
  } else {
    show(tested);
  }
  if (cached || SUCCEEDED(printer->get_Name(&skipped))) {  // expect: com-string-leak nofix
    if (!cached) show(skipped);
  }
  printer->get_Name(&thrown);  // expect: com-string-leak nofix
  throw std::wstring(thrown);
}

void unlistedMethod(IErrorInfo* failure) {
  BSTR description;
  failure->GetDescription(&description);  // expect: com-string-leak nofix
  show(description);
}

void pointedInto(IKnownFolder* folder) {
  LPWSTR path;
  folder->GetPath(0, &path);  // expect: com-string-leak nofix
  const wchar_t* last = wcsrchr(path, L'\\');
  show(last);
}

#define AT_EXIT(code) auto atExit = [&] { code; }

void guardedOrPosted(REFCLSID id, HWND window, LPOLESTR* out, std::vector<LPOLESTR>& all) {
  LPOLESTR guarded = NULL, posted, raised, listed;
  AT_EXIT(CoTaskMemFree(guarded));
  StringFromCLSID(id, &guarded);
  StringFromCLSID(id, &posted);
  PostMessageW(window, WM_APP, 0, (LPARAM)posted);
  StringFromCLSID(id, &raised);
  *out = _wcsupr(raised);
  StringFromCLSID(id, &listed);
  all.push_back(listed);
}

LPOLESTR handedOn(REFCLSID id, LPOLESTR* out) {
  LPOLESTR stored, consumed, discarded, owned, guarded, captured, elsewhere, returned;
  StringFromCLSID(id, &stored);
  *out = stored;
  StringFromCLSID(id, &consumed);
  consume(consumed);
  StringFromCLSID(id, &discarded);
  discard(discarded);
  StringFromCLSID(id, &owned);
  std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)> owner(owned, &CoTaskMemFree);
  Guard guard(guarded);
  StringFromCLSID(id, &guarded);
  auto atExit = [&] { CoTaskMemFree(captured); };
  StringFromCLSID(id, &captured);
  StringFromCLSID(id, out);
  StringFromCLSID(id, &returned);
  return returned;
}

void freedInOneBuild(REFCLSID id) {
  LPOLESTR text;
  StringFromCLSID(id, &text);
#ifdef QUIET
  show(text);
#else
  CoTaskMemFree(text);
#endif
}
