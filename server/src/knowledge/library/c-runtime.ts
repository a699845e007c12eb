/** Each declaration for narrow, wide and `TCHAR` text, where `$` stands for the character type. */
function forEachWidth(result: string, names: string, parameters: string): string {
  const widths = ["char", "wchar_t", "TCHAR"];
  return names
    .split(" ")
    .map((name, index) => `${result} ${name}(${parameters});`.replaceAll("$", widths[index]!))
    .join("\n");
}

const functions = `
  void* malloc(size_t); void* calloc(size_t, size_t); void* realloc(void*, size_t); void free(void*);
  void* memcpy(void*, const void*, size_t); void* memmove(void*, const void*, size_t); void* memset(void*, int, size_t);
  int memcmp(const void*, const void*, size_t); int wmemcmp(const wchar_t*, const wchar_t*, size_t);
  int puts(const char*); int atoi(const char*);
  ${forEachWidth("size_t", "strlen wcslen _tcslen", "const $*")}
  ${forEachWidth("int", "strcmp wcscmp _tcscmp", "const $*, const $*")}
  ${forEachWidth("int", "_stricmp _wcsicmp _tcsicmp", "const $*, const $*")}
  ${forEachWidth("int", "strncmp wcsncmp _tcsncmp", "const $*, const $*, size_t")}
  ${forEachWidth("int", "_strnicmp _wcsnicmp _tcsnicmp", "const $*, const $*, size_t")}
  ${forEachWidth("int", "strcoll wcscoll _tcscoll", "const $*, const $*")}
  ${forEachWidth("int", "stricmp wcsicmp", "const $*, const $*")}
  ${forEachWidth("int", "strnicmp wcsnicmp", "const $*, const $*, size_t")}
  ${forEachWidth("int", "strcasecmp wcscasecmp", "const $*, const $*")}
  ${forEachWidth("int", "strncasecmp wcsncasecmp", "const $*, const $*, size_t")}
  ${forEachWidth("$*", "strchr wcschr _tcschr", "const $*, int")}
  ${forEachWidth("$*", "strrchr wcsrchr _tcsrchr", "const $*, int")}
  ${forEachWidth("$*", "strstr wcsstr _tcsstr", "const $*, const $*")}
  ${forEachWidth("$*", "strtok wcstok _tcstok", "$*, const $*")}
  ${forEachWidth("$*", "getenv _wgetenv _tgetenv", "const $*")}
  ${forEachWidth("$*", "strcpy wcscpy _tcscpy", "$*, const $*")}
  ${forEachWidth("$*", "strncpy wcsncpy _tcsncpy", "$*, const $*, size_t")}
  ${forEachWidth("$*", "strcat wcscat _tcscat", "$*, const $*")}
  ${forEachWidth("$*", "strdup wcsdup", "const $*")}
  ${forEachWidth("$*", "_strdup _wcsdup _tcsdup", "const $*")}
  ${forEachWidth("int", "printf wprintf _tprintf", "const $*, ...")}
  ${forEachWidth("int", "fprintf fwprintf _ftprintf", "FILE*, const $*, ...")}
  int sprintf(char*, const char*, ...); int snprintf(char*, size_t, const char*, ...);
`;

export const cRuntime = `
struct FILE;
struct dirent { char d_name[]; };
typedef signed char int8_t; typedef short int16_t; typedef int int32_t; typedef long long int64_t;
typedef unsigned char uint8_t; typedef unsigned short uint16_t; typedef unsigned int uint32_t;
typedef unsigned long long uint64_t; typedef long long time_t; typedef int errno_t;
${functions}
namespace std {
  using ::int8_t; using ::int16_t; using ::int32_t; using ::int64_t;
  using ::uint8_t; using ::uint16_t; using ::uint32_t; using ::uint64_t; using ::time_t;
  ${functions}
}
`;
