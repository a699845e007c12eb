/**
 * The platform's functions that promise only the sign of their result.
 * `CompareString` and `StrCmpLogicalW` are not among them: their documentation gives exact values.
 */
export const threeWayFunctions: ReadonlySet<string> = new Set([
  ...`strcmp strncmp strcoll strcasecmp strncasecmp stricmp strcmpi strnicmp _strcmpi memcmp wmemcmp memicmp
  wcscmp wcsncmp wcscoll wcscasecmp wcsncasecmp wcsicmp wcsnicmp _tcscmp _tcsncmp _tcsnccmp
  __builtin_strcmp __builtin_strncmp __builtin_memcmp`.split(/\s+/),
  ...`_stricmp _strnicmp _stricoll _strncoll _strnicoll _memicmp _wcsicmp _wcsnicmp _wcsicoll _wcsncoll _wcsnicoll
  _mbscmp _mbsncmp _mbsicmp _mbsnicmp _mbsnbcmp _mbsnbicmp _mbscoll _mbsicoll
  _tcsicmp _tcsnicmp _tcsncicmp _tcscoll _tcsicoll`
    .split(/\s+/)
    .flatMap((name) => [name, `${name}_l`]),
  ...["lstrcmp", "lstrcmpi", "StrCmp", "StrCmpI", "StrCmpN", "StrCmpNI"].flatMap((name) => [
    name,
    `${name}A`,
    `${name}W`,
  ]),
]);

export const standardStringClasses = ["std::basic_string", "std::basic_string_view"];

/** The methods that promise only a sign, with the library classes that have them. */
export const threeWayMethods: ReadonlyMap<string, readonly string[]> = new Map([
  ["compare", standardStringClasses],
  ...["Compare", "CompareNoCase", "Collate", "CollateNoCase"].map((name): [string, string[]] => [
    name,
    ["ATL::CStringT"],
  ]),
]);
