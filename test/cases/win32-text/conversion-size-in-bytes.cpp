// rules: win32-text
#include <windows.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>
#include <array>
#include <memory>
#include <string>
#include <vector>

#define LENGTH_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NAME_BYTES (64 * sizeof(WCHAR))

struct Record {
  WCHAR name[32];
  int rename(const char* in) {
    return MultiByteToWideChar(CP_ACP, 0, in, -1, name, sizeof(name));  // expect: conversion-size-in-bytes safe
  }
};

int sizeOfArray(const char* in, Record* record) {
  WCHAR path[MAX_PATH];
  int sum = MultiByteToWideChar(CP_ACP, 0, in, -1, path, sizeof(path));  // expect: conversion-size-in-bytes safe
  sum += ::MultiByteToWideChar(CP_ACP, 0, in, -1, path, sizeof(path) - 1);  // expect: conversion-size-in-bytes safe
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, &path[0], (int)sizeof path);  // expect: conversion-size-in-bytes safe
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, MAX_PATH * sizeof(WCHAR));  // expect: conversion-size-in-bytes safe
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, MAX_PATH * 2);  // expect: conversion-size-in-bytes safe
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, record->name, sizeof(record->name));  // expect: conversion-size-in-bytes safe
  return sum;
}

int throughLocal(const char* in) {
  wchar_t name[64];
  const int size = sizeof name;
  wchar_t* out = name;
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, out, size);  // expect: conversion-size-in-bytes safe
}

int throughMacro(const char* in) {
  wchar_t name[64];
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, name, NAME_BYTES);  // expect: conversion-size-in-bytes safe
}

int intoSdkStruct(const char* in, LOGFONTW& font) {
  return MultiByteToWideChar(CP_ACP, 0, in, -1, font.lfFaceName, sizeof(font.lfFaceName));  // expect: conversion-size-in-bytes unsafe
}

int intoStandardArray(const char* in) {
  std::array<wchar_t, 40> name;
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, name.data(), sizeof(name));  // expect: conversion-size-in-bytes safe
}

int multipliedParameter(const char* in, wchar_t* out, int count) {
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, out, count * sizeof(wchar_t));  // expect: conversion-size-in-bytes safe
}

wchar_t* mallocInCharacters(const char* in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  wchar_t* out = (wchar_t*)malloc(count);
  MultiByteToWideChar(CP_UTF8, 0, in, -1, out, count);  // expect: conversion-size-in-bytes safe
  return out;
}

wchar_t* onlyTerminatorMultiplied(const char* in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  wchar_t* out = (wchar_t*)malloc(count + 1 * sizeof(wchar_t));
  MultiByteToWideChar(CP_UTF8, 0, in, -1, out, count);  // expect: conversion-size-in-bytes
  return out;
}

void taskMemoryInCharacters(const char* in, LPOLESTR* out) {
  const int count = (int)strlen(in) + 1;
  *out = static_cast<LPOLESTR>(CoTaskMemAlloc(count));
  MultiByteToWideChar(CP_ACP, 0, in, count, *out, count);  // expect: conversion-size-in-bytes safe
}

int byteVectorInCharacters(const char* in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  std::vector<char> bytes(count);
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, (wchar_t*)bytes.data(), count);  // expect: conversion-size-in-bytes safe
}

int byteCountGivenBack(const char* in, int limit) {
  size_t bytes = limit * sizeof(wchar_t);
  wchar_t* out = (wchar_t*)_alloca(bytes);
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, out, (int)bytes);  // expect: conversion-size-in-bytes safe
}

// The capacity is wrong, but the output is never longer than the input, and there is room for that.
wchar_t* tooLargeButNeverReached(const char* in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  wchar_t* out = new wchar_t[count];
  MultiByteToWideChar(CP_UTF8, 0, in, -1, out, count * sizeof(wchar_t));
  return out;
}

int shortInputNeverReachesIt(HWND window) {
  char narrow[64];
  wchar_t wide[64];
  GetWindowTextA(window, narrow, sizeof narrow);
  return MultiByteToWideChar(CP_ACP, 0, narrow, -1, wide, sizeof wide);
}

int counted(const char* in, Record& record) {
  WCHAR path[MAX_PATH];
  int sum = MultiByteToWideChar(CP_ACP, 0, in, -1, path, sizeof path / sizeof *path);
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, sizeof(path) / sizeof(WCHAR) - 1);
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, sizeof(path) / 2);
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, sizeof(path) >> 1);
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, _countof(path));
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, path, ARRAYSIZE(path));
  sum += MultiByteToWideChar(CP_ACP, 0, in, -1, record.name, LENGTH_OF(record.name));
  return sum;
}

int sizeOfNarrowTwin() {
  char narrow[100] = "";
  wchar_t wide[100];
  return MultiByteToWideChar(CP_ACP, 0, narrow, -1, wide, sizeof narrow);
}

int bytesAreRightTheOtherWay(const wchar_t* in) {
  char out[100];
  return WideCharToMultiByte(CP_UTF8, 0, in, -1, out, sizeof out, NULL, NULL);
}

int allocatedProperly(const char* in) {
  int count = MultiByteToWideChar(CP_UTF8, 0, in, -1, NULL, 0);
  wchar_t* first = (wchar_t*)malloc(count * sizeof(wchar_t));
  wchar_t* second = (wchar_t*)calloc(count, sizeof *second);
  wchar_t* third = (wchar_t*)LocalAlloc(LPTR, 2 * count);
  std::unique_ptr<wchar_t[]> fourth(new wchar_t[count]);
  BSTR fifth = SysAllocStringLen(NULL, count - 1);
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, first, count) + MultiByteToWideChar(CP_UTF8, 0, in, -1, second, count) +
         MultiByteToWideChar(CP_UTF8, 0, in, -1, third, count) + MultiByteToWideChar(CP_UTF8, 0, in, -1, fourth.get(), count) +
         MultiByteToWideChar(CP_UTF8, 0, in, -1, fifth, count);
}

int dividedLater(const char* in) {
  wchar_t name[64];
  int size = sizeof name;
  size /= sizeof(wchar_t);
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, name, size);
}

int sizeOfAPointer(const char* in, wchar_t* out) {
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, out, sizeof(out));  // expect: conversion-size-in-bytes nofix
}

typedef WCHAR Name[64];

int sizeOfTypedef(const char* in) {
  Name name;
  return MultiByteToWideChar(CP_UTF8, 0, in, -1, name, sizeof(Name));  // expect: conversion-size-in-bytes safe
}
