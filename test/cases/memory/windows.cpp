// rules: mismatched-deallocation
#include <windows.h>
#include <shlobj.h>
#include <sddl.h>
#include <stdlib.h>

struct IPrinter : IUnknown { virtual HRESULT get_Name(BSTR* name) = 0; };

void results(int n) {
  wchar_t* task = (wchar_t*)CoTaskMemAlloc(n);
  free(task);  // expect: mismatched-deallocation safe
  BSTR name = ::SysAllocString(L"a");
  CoTaskMemFree(name);  // expect: mismatched-deallocation safe
  HLOCAL local = LocalAlloc(LPTR, n);
  GlobalFree(local);  // expect: mismatched-deallocation safe
  char* heap = (char*)HeapAlloc(GetProcessHeap(), 0, n);
  delete[] heap;  // expect: mismatched-deallocation nofix
  wchar_t* made = new wchar_t[n];
  SysFreeString(made);  // expect: mismatched-deallocation safe
  int count;
  LPWSTR* arguments = CommandLineToArgvW(L"a b", &count);
  delete[] arguments;  // expect: mismatched-deallocation safe
}

void outParameters(REFCLSID id, IShellItem* item, IPrinter* printer, PSID sid) {
  PWSTR path = NULL;
  if (SUCCEEDED(SHGetKnownFolderPath(id, 0, NULL, &path))) LocalFree(path);  // expect: mismatched-deallocation safe
  LPWSTR shown;
  item->GetDisplayName(SIGDN_FILESYSPATH, &shown);
  SysFreeString(shown);  // expect: mismatched-deallocation safe
  BSTR name;
  printer->get_Name(&name);
  delete[] name;  // expect: mismatched-deallocation safe
  LPWSTR message = NULL;
  FormatMessageW(FORMAT_MESSAGE_ALLOCATE_BUFFER | FORMAT_MESSAGE_FROM_SYSTEM, NULL, 5, 0, (LPWSTR)&message, 0, NULL);
  free(message);  // expect: mismatched-deallocation safe

  LPWSTR reused = new wchar_t[4];
  delete[] reused;
  StringFromCLSID(id, &reused);
  CoTaskMemFree(reused);
  ConvertSidToStringSidW(sid, &reused);
  LocalFree(reused);
}

void more(IErrorInfo* failure, IPersistFile* file, DWORD size) {
  BSTR description;
  failure->GetDescription(&description);
  free(description);  // expect: mismatched-deallocation safe
  BSTR reallyTaskMemory;
  file->GetCurFile(&reallyTaskMemory);
  CoTaskMemFree(reallyTaskMemory);
  LPDEVMODEW mode = (LPDEVMODEW) new BYTE[size];
  delete mode;  // expect: mismatched-deallocation safe
  PACL list = (PACL) new BYTE[size];
  free(list);  // expect: mismatched-deallocation safe
  char buffer[MAX_PATH];
  char* filled = _fullpath(buffer, "a", MAX_PATH);
  char* made = _fullpath(NULL, "a", 0);
  LocalFree(made);  // expect: mismatched-deallocation safe
}

struct KnownPath {
  PWSTR path = NULL;
  ~KnownPath() { delete[] path; }  // expect: mismatched-deallocation safe
};

class GuidText {
public:
  ~GuidText() { free(m_text); }  // expect: mismatched-deallocation safe
  LPOLESTR* operator&() { return &m_text; }

private:
  LPOLESTR m_text = NULL;
};

class TaskString {
public:
  ~TaskString() { CoTaskMemFree(m_text); }
  LPWSTR* receive() { return &m_text; }

private:
  LPWSTR m_text = NULL;
};

inline void FreeText(void* text) { free(text); }
template <class Char> struct Text {
  Char** operator&() { return &content; }
  ~Text() { if (content) FreeText(content); }
  Char* content = NULL;
};
void fill(wchar_t**);

void owners(REFCLSID id, PSID sid) {
  Text<wchar_t> ours, shell;
  fill(&ours);
  SHGetKnownFolderPath(id, 0, NULL, &shell);  // expect: mismatched-deallocation nofix
  KnownPath folder;
  SHGetKnownFolderPath(id, 0, NULL, &folder.path);
  GuidText guid;
  StringFromCLSID(id, &guid);
  TaskString right, wrong;
  ProgIDFromCLSID(id, right.receive());
  ConvertSidToStringSidW(sid, wrong.receive());  // expect: mismatched-deallocation nofix
}
