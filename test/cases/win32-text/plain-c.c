// rules: win32-text
#include <windows.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  WCHAR name[32];
} Device;

int name(Device* device, const char* in) {
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, device->name, sizeof device->name);  // expect: conversion-size-in-bytes safe
}

WCHAR* widen(const char* in) {
  int length = (int)strlen(in);
  WCHAR* out;
  out = malloc((length + 1) * sizeof *out);
  MultiByteToWideChar(CP_UTF8, 0, in, length, out, length);  // expect: unterminated-conversion unsafe
  return out;
}

char* narrow(const WCHAR* in) {
  int size;
  char* out;
  size = lstrlenW(in) * 2 + 1;
  out = malloc(size);
  WideCharToMultiByte(CP_UTF8, 0, in, -1, out, size, NULL, NULL);  // expect: undersized-conversion-buffer unsafe
  return out;
}

void discard(const char* in) {
  WCHAR path[MAX_PATH];
  MultiByteToWideChar(CP_UTF8, 0, in, -1, path, MAX_PATH);  // expect: unchecked-conversion unsafe
  DeleteFileW(path);
  DeleteFileW((LPCWSTR)"old.log");  // expect: narrow-string-cast-to-wide safe
}
