// rules: string-pointer-comparison
#include <windows.h>
#include <dirent.h>
#include <tchar.h>

bool isSelf(const WIN32_FIND_DATA& found) { return found.cFileName == _T("."); }  // expect: string-pointer-comparison unsafe
bool isParent(const WIN32_FIND_DATAW& found) { return found.cFileName == L".."; }  // expect: string-pointer-comparison unsafe
bool isSelf(const struct dirent* entry) { return entry->d_name == "."; }  // expect: string-pointer-comparison unsafe
bool isHidden(const struct dirent* entry) { return entry->d_name[0] == '.'; }
