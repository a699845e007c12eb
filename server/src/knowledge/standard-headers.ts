import { cNames, cppNames, otherCNames } from "./standard-names";
import type { Standard } from "./standards";
import { isSystemHeader } from "./system-headers";
import { words } from "./words";

export interface StandardName {
  text: string;
  /** Its own header, in the C++ spelling: `cstdio`. */
  header: string;
  /** It comes from C, so it needs no `std::`. */
  isGlobal: boolean;
  /** Code may well use the word for something of its own. */
  isEverydayWord: boolean;
  /** Not every platform has it, or has it there. It counts as a use of its header, and is never missing. */
  isExtension: boolean;
}

const containers = "deque forward_list list map set string unordered_map unordered_set vector";
const streams = "fstream ios iostream istream ostream sstream";
const allocating = `${containers} ${streams} functional memory queue regex stack`;

/** Headers that bring in the whole of others, by the standard's word or in Visual C++, GCC and Clang alike. */
const bundles: Readonly<Record<string, string>> = {
  cinttypes: "cstdint",
  filesystem: "chrono string system_error",
  fstream: "istream ostream",
  ios: "iosfwd",
  iostream: "istream ostream",
  istream: "ios streambuf",
  ostream: "ios streambuf",
  queue: "deque vector",
  random: "cstdint",
  regex: "string vector",
  sstream: "istream ostream string",
  stack: "deque",
  system_error: "stdexcept",
};

/** Names, and the headers besides their own that declare them in all three libraries. */
const shared: readonly (readonly [string, string])[] = [
  ["NULL", `${streams} cstdio cstdlib cstring ctime cwchar string`],
  ["size_t", `${Object.keys(cppNames).join(" ").replace("iosfwd", "")} cstdio cstdlib cstring ctime cwchar`],
  ["declval", "type_traits"],
  ["ptrdiff_t", `${allocating} algorithm array iterator tuple utility`],
  ["declval forward move swap", `${allocating} algorithm array atomic iterator mutex optional thread tuple variant`],
  ["make_pair pair get", `${allocating} algorithm array tuple`],
  ["initializer_list", `${containers} ${streams} algorithm array functional iterator memory queue regex stack utility`],
  ["conditional decay enable_if false_type integral_constant is_same true_type", `${allocating} tuple utility`],
  ["enable_if_t remove_const remove_cv remove_reference remove_reference_t", `${allocating} tuple utility`],
  ["begin cbegin cend data empty end rbegin rend size", `${containers} array regex span string_view`],
  ["advance distance iterator_traits next prev reverse_iterator", `${containers} algorithm memory`],
  ["bidirectional_iterator_tag forward_iterator_tag input_iterator_tag random_access_iterator_tag", containers],
  ["addressof allocator allocator_traits bad_alloc nothrow nothrow_t", allocating],
  ["exception", `${streams} future memory new stdexcept typeinfo`],
  ["hash", "bitset memory optional string string_view thread typeindex unordered_map unordered_set variant"],
  ["hash", "system_error vector"],
  ["less", "map memory queue set string"],
  ["equal_to", "unordered_map unordered_set"],
  ["basic_string char_traits string wstring", "bitset iomanip ios locale random system_error"],
  ["basic_string_view string_view u16string_view u32string_view wstring_view", "string"],
  ["char_traits", "iosfwd string_view"],
  ["locale", "ios regex"],
  ["streamoff streampos", "iosfwd streambuf"],
  ["char_traits ios_base streamsize", "streambuf"],
  ["runtime_error", "ios regex"],
  ["logic_error", "future"],
  ["error_category error_code error_condition", "future ios"],
  ["istreambuf_iterator ostreambuf_iterator", "istream locale ostream"],
  ["numeric_limits", "chrono random"],
  ["vector", "random"],
  ["intmax_t", "chrono ratio"],
  ["uintmax_t", "filesystem"],
  ["va_list", "cstdio"],
  ["get tuple_element tuple_size", "array tuple utility"],
  ["get", "variant"],
  ["in_place in_place_t", "any optional variant"],
  ["index_sequence make_index_sequence", "tuple"],
  ["chrono", "condition_variable future mutex shared_mutex thread"],
  ["mutex unique_lock", "condition_variable"],
  ["ratio micro milli nano", "chrono"],
  ["type_info", "any functional typeindex"],
  ["time_t", "chrono"],
  ["tm", "chrono iomanip locale"],
  ["errc", "charconv"],
  ["abs", "cmath complex valarray"],
  ["cos exp log pow sin sqrt", "complex valarray"],
  ["isalnum isalpha isdigit islower isprint ispunct isspace isupper isxdigit tolower toupper", "locale"],
  ["remove", "algorithm cstdio"],
  ["wint_t", "cwctype"],
  // What a header's own interface is written in.
  ["invoke_result invoke_result_t result_of result_of_t", "functional future"],
  ["conditional decay decay_t enable_if false_type integral_constant is_same true_type", "future thread"],
  ["decay_t", "any functional optional tuple utility"],
  ["common_type common_type_t enable_if false_type is_convertible is_floating_point true_type", "chrono"],
  ["false_type integral_constant true_type", "array ratio system_error variant"],
  ["add_pointer_t", "variant"],
  ["add_lvalue_reference remove_extent", "memory"],
  ["declval forward move swap", "any future"],
  ["current_exception exception_ptr runtime_error", "future"],
  ["exception", "any functional optional variant"],
  ["bad_cast", "any"],
  ["reverse_iterator", "array span string_view"],
  ["allocator", "iosfwd"],
  ["mbstate_t", "iosfwd locale string"],
  ["locale", "filesystem streambuf"],
];

/** Visual C++ declares the wide functions beside their narrow twins, and Windows code counts on that. */
const sharedOnWindows: typeof shared = [
  ["wcscat wcschr wcscmp wcscpy wcslen wcsncmp wcsncpy wcsrchr wcsstr", "cstring"],
  ["swprintf vswprintf wprintf", "cstdio"],
  ["iswalnum iswalpha iswdigit iswspace towlower towupper", "cctype cwchar"],
  ["wcstol", "cstdlib"],
];

/** Names, and whole headers, that people include another header for: it was their home once, or has more overloads. */
const secondHomes: Readonly<Record<string, string>> = {
  algorithm: "swap",
  cinttypes: "cstdint",
  cmath: "abs",
  cstdio: "remove",
  exception: "bad_alloc",
  iostream: "istream ostream",
  tuple: "get",
};

/** Headers that build on another, beside the bundles, so that people include them in its place. */
const extended: Readonly<Record<string, string>> = { chrono: "ctime", stdexcept: "exception", string: "string_view" };

/** Functions with overloads in several headers, of which the argument's type picks one. */
const homeless = new Set(words("abs get"));

/** `<iosfwd>` declares these and defines none. */
const forwardDeclaredStreams = new Set(
  words("fstream ios istream ostream sstream streambuf")
    .flatMap((header) => words(cppNames[header]!))
    .filter((name) => /^(basic_|w)?(ios|.*stream|.*buf)$/.test(name)),
);

/** What only a later standard has. The rest is C++03. */
const newerHeaders: Partial<Record<Standard, string>> = {
  "c++11": `array atomic chrono cinttypes condition_variable cstdint forward_list future initializer_list mutex random
    ratio regex system_error thread tuple type_traits typeindex unordered_map unordered_set`,
  "c++14": "shared_mutex",
  "c++17": "any charconv filesystem optional string_view variant",
  "c++20": "bit format span",
};

/** Code needs these without naming anything in them: for `typeid`, placement `new`, a literal's suffix or a macro. */
const usedWithoutNames = new Set(words("initializer_list iosfwd new typeinfo"));

/** Windows headers that hold C, COM, ATL or MFC, and none of the standard containers, strings or streams. */
const windowsHeaders = new Set(
  words(`afx afxcmn afxcoll afxdisp afxdlgs afxdtctl afxext afxmt afxole afxsock afxtempl afxwin atlbase atlcoll atlcom
    atlconv atlctl atlstr atlwin commctrl commdlg crtdbg dshow mmsystem oaidl objidl ocidl oleauto sdkddkver shellapi
    shlobj shlwapi strsafe unknwn wincrypt windowsx wininet ws2tcpip wtypes`).map((stem) => `${stem}.h`),
);
const broughtByWindowsHeaders = new Set(words("exception new type_traits typeinfo utility"));

const namesByText = new Map<string, StandardName>();
const declarers = new Map<string, Set<string>>();
for (const [table, isGlobal] of [[cppNames, false] as const, [cNames, true] as const]) {
  for (const [stem, list] of Object.entries(table)) {
    const header = isGlobal ? `c${stem}` : stem;
    for (const [index, part] of list.split("|").entries()) {
      for (const text of words(part)) {
        if (!namesByText.has(text))
          namesByText.set(text, { text, header, isGlobal, isEverydayWord: index > 0, isExtension: false });
        declarers.set(text, (declarers.get(text) ?? new Set<string>()).add(header));
      }
    }
  }
}
for (const [names, headers] of [...shared, ...sharedOnWindows]) {
  for (const name of words(names)) for (const header of words(headers)) declarers.get(name)!.add(header);
}

for (const [stem, list] of Object.entries(otherCNames)) for (const text of words(list)) addExtension(text, `c${stem}`);
for (const { text, header, isGlobal } of [...namesByText.values()]) {
  if (!isGlobal) continue;
  for (const variant of [`_${text}`, `__${text}`, `${text}_s`, `_${text}_s`, `${text}_r`])
    addExtension(variant, header);
}

function addExtension(text: string, header: string): void {
  if (namesByText.has(text)) return;
  const isEverydayWord = text === text.toLowerCase() && !text.includes("_");
  namesByText.set(text, { text, header, isGlobal: true, isEverydayWord, isExtension: true });
  declarers.set(text, new Set([header]));
}

export function standardName(text: string): StandardName | undefined {
  return namesByText.get(text);
}

export function standardNames(): Iterable<StandardName> {
  return namesByText.values();
}

/** The C++ spelling of a header whose names are known: `cstdio` for `stdio.h` too. */
export function standardHeaderNamed(name: string): string | undefined {
  if (name.endsWith(".h")) return Object.hasOwn(cNames, name.slice(0, -2)) ? `c${name.slice(0, -2)}` : undefined;
  return Object.hasOwn(cppNames, name) || isCHeader(name) ? name : undefined;
}

export function isCHeader(header: string): boolean {
  return header.startsWith("c") && Object.hasOwn(cNames, header.slice(1));
}

/** The C headers spell their names in lower case, with a leading underscore, or with one of a few prefixes. */
export function looksLikeCName(word: string): boolean {
  return /^(_|[a-z][a-z0-9_]*$|E[A-Z0-9]+$|SIG|PRI|SCN|(M|FP|SA|CLOCK|FLT|L?DBL)_)|_(MAX|MIN)$/.test(word);
}

/** Whether including the header defines the name. */
export function defines(header: string, name: StandardName): boolean {
  const headers = declarers.get(name.text)!;
  return broughtBy(header).some((each) => headers.has(each));
}

/** Like `defines`, but a forward declaration will do. */
export function declares(header: string, name: StandardName): boolean {
  return defines(header, name) || (forwardDeclaredStreams.has(name.text) && bringsIn(header, "iosfwd"));
}

/** Whether an author may have included the header for the sake of the name. */
export function isLookedForIn(header: string, name: StandardName): boolean {
  return (
    name.header === header || words(secondHomes[header] ?? "").some((it) => it === name.text || it === name.header)
  );
}

/** Whether the header has all of the name's own header, or builds on it. */
export function standsInFor(header: string, name: StandardName): boolean {
  return bringsIn(header, name.header) || extended[header] === name.header;
}

/** Whether the name alone tells which header a use of it needs. */
export function hasOneHome({ text, isExtension }: StandardName): boolean {
  return !isExtension && !homeless.has(text);
}

export function bringsIn(header: string, other: string): boolean {
  return broughtBy(header).includes(other);
}

const brought = new Map<string, string[]>();

/** The header and all that it bundles. */
function broughtBy(header: string): string[] {
  if (!brought.has(header)) brought.set(header, [header, ...words(bundles[header] ?? "").flatMap(broughtBy)]);
  return brought.get(header)!;
}

/** Whether a header from outside both the project and these tables may declare the name. */
export function foreignHeaderMayDeclare(header: string, name: StandardName): boolean {
  const isPlatform = windowsHeaders.has(header.toLowerCase()) || (header.endsWith(".h") && isSystemHeader(header));
  return (
    !isPlatform ||
    name.isGlobal ||
    (windowsHeaders.has(header.toLowerCase()) && broughtByWindowsHeaders.has(name.header))
  );
}

export function firstStandardWith(header: string): Standard {
  const found = Object.entries(newerHeaders).find(([, headers]) => words(headers).includes(header));
  return (found?.[0] as Standard | undefined) ?? "c++03";
}

export function isUsedWithoutNames(header: string): boolean {
  return usedWithoutNames.has(header);
}
