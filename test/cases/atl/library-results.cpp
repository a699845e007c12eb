// rules: dangling-conversion
// std: c++17
// does-not-compile: the stand-ins for MFC have no controls or dialogs
#include <afxcmn.h>
#include <afxdlgs.h>
#include <filesystem>

void show(LPCTSTR);
CString titleOf(int id);

void controls(CListCtrl& list, CFileDialog& dialog, CString& kept) {
  LPCTSTR item = list.GetItemText(0, 1);  // expect: dangling-conversion safe
  LPCTSTR user = AfxGetApp()->GetProfileString(_T("Login"), _T("User"));  // expect: dangling-conversion safe
  dialog.m_ofn.lpstrTitle = titleOf(1);  // expect: dangling-conversion nofix
  dialog.m_ofn.lpstrInitialDir = kept;
  CString path = dialog.GetPathName();
  show(dialog.GetFileName());
  show(item);
  show(user);
}

void chained(CString& kept) {
  LPCTSTR loud = titleOf(1).Trim().MakeUpper();  // expect: dangling-conversion safe
  LPCTSTR lasting = kept.Trim().MakeUpper();
  CString copy = titleOf(2).MakeLower();
  show(loud);
  show(lasting);
}

void eitherString(bool known) {
  LPCTSTR title = known ? CString("none") : Unseen::Title();  // expect: dangling-conversion nofix
  show(title);
}

const char* joined(std::string& kept, bool fresh) {
  if (fresh) return std::string("a").append("b").c_str();  // expect: dangling-conversion nofix
  return kept.append("b").c_str();
}

void paths(const std::filesystem::path& file) {
  const char* whole = file.string().c_str();  // expect: dangling-conversion safe
  const wchar_t* name = file.filename().c_str();  // expect: dangling-conversion safe
  const wchar_t* native = file.c_str();
  printf("%s %ls %ls", whole, name, native);
}

void variants(VARIANT* result, CComBSTR& kept) {
  VARIANT argument;
  argument.bstrVal = CComBSTR("x");  // expect: dangling-conversion nofix
  argument.bstrVal = kept;
  result->bstrVal = CComBSTR("x").Detach();
  result->bstrVal = titleOf(1).AllocSysString();
  VariantCopy(result, &argument);
}
