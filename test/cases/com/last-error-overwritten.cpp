// rules: last-error-overwritten
#include <windows.h>
#include <stdio.h>

DWORD several(HANDLE file, HANDLE event, char* buffer) {
  if (FlushFileBuffers(file) == FALSE) {
    if (event) CloseHandle(event);
    delete[] buffer;
    printf("%lu", GetLastError());  // expect: last-error-overwritten safe
    return GetLastError();  // expect: last-error-overwritten safe
  }
  return 0;
}

DWORD testedLater(HANDLE file) {
  BOOL done = SetEndOfFile(file);
  CloseHandle(file);
  if (!done) return ::GetLastError();  // expect: last-error-overwritten safe
  return 0;
}

DWORD afterLoop(HANDLE search, WIN32_FIND_DATAW* found) {
  while (FindNextFileW(search, found) != 0) {}
  FindClose(search);
  return GetLastError();  // expect: last-error-overwritten safe
}

DWORD jumps(void* memory) {
  HANDLE file = CreateFileW(L"a", 0, 0, NULL, 0, 0, NULL);
  if (file == INVALID_HANDLE_VALUE) goto failed;
  return 0;
failed:
  LocalFree(memory);
  return GetLastError();  // expect: last-error-overwritten safe
}

#define CLOSE(handle) if (handle) { CloseHandle(handle); handle = NULL; }
#define RESTORE_ERROR SetLastError(saved)
struct Job { HANDLE done; };

DWORD spellings(Job* job, HANDLE file) {
  job->done = CreateEventW(NULL, 0, 0, NULL);
  if (!job->done) {
    CLOSE(file);
    return GetLastError();  // expect: last-error-overwritten safe
  }
  const bool flushed = FlushFileBuffers(file) != FALSE;
  CloseHandle(file);
  return flushed ? 0 : GetLastError();  // expect: last-error-overwritten safe
}

DWORD noFailureBefore(HANDLE file, const char* name, DWORD saved, HKEY key) {
  if (lstrcmpA(name, "a") == 0) {
    CloseHandle(file);
    return GetLastError();
  }
  if (RegOpenKeyA(key, name, &key) == 0) {
    RegCloseKey(key);
    return GetLastError();
  }
  if (!CopyFileA(name, "b", FALSE)) {
    DeleteFileA("b");
    if (GetLastError() == ERROR_FILE_NOT_FOUND) return 0;
  }
  if (!SetEndOfFile(file)) {
    CloseHandle(file);
    RESTORE_ERROR;
    return GetLastError();
  }
  return 0;
}

DWORD flagged(HANDLE file, IUnknown* object) {
  bool worked = true;
  if (!SetEndOfFile(file)) {
    worked = false;
    object->Release();
  }
  return worked ? 0 : GetLastError();  // expect: last-error-overwritten nofix
}

DWORD closedOnlyOnSuccess(HANDLE file) {
  bool failed = false;
  if (!SetEndOfFile(file)) failed = true;
  if (!failed) CloseHandle(file);
  if (failed) return GetLastError();
  return 0;
}

DWORD nothingToFreeYet(HANDLE file) {
  void* buffer = NULL;
  if (!SetEndOfFile(file)) goto failed;
  buffer = LocalAlloc(LPTR, 8);
  return 0;
failed:
  if (buffer) LocalFree(buffer);
  return GetLastError();
}

struct ErrorKeeper { ErrorKeeper(); ~ErrorKeeper(); };

DWORD restored(HANDLE file) {
  if (!SetEndOfFile(file)) {
    ErrorKeeper keeper;
    CloseHandle(file);
  }
  return GetLastError();
}

DWORD correct(HANDLE file, HANDLE other) {
  if (!SetEndOfFile(file)) {
    DWORD saved = GetLastError();
    CloseHandle(file);
    SetLastError(saved);
    return GetLastError();
  }
  if (!FlushFileBuffers(file)) {
    if (!CloseHandle(file)) return GetLastError();
    return 1;
  }
  HANDLE event = CreateEventW(NULL, 0, 0, NULL);
  if (event) CloseHandle(event);
  if (!event) return GetLastError();
  CloseHandle(other);
  if (!SetEvent(file)) return GetLastError();
  CloseHandle(file);
  return GetLastError();
}

#define TAKE(size) HeapAlloc(GetProcessHeap(), 0, size)

DWORD setsNoError(HANDLE file, void** block) {
  *block = TAKE(64);
  if (*block) return 0;
  CloseHandle(file);
  return GetLastError();
}

void keptForTheDebugger(HANDLE file) {
  if (FlushFileBuffers(file)) return;
  CloseHandle(file);
  DWORD error = GetLastError();
}
