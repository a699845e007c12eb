const pointerSizedUnsigned = "size_t std::size_t uintptr_t std::uintptr_t SIZE_T UINT_PTR ULONG_PTR DWORD_PTR WPARAM";
const pointerSizedSigned =
  "ptrdiff_t std::ptrdiff_t intptr_t std::intptr_t ssize_t SSIZE_T INT_PTR LONG_PTR LPARAM LRESULT";

/** Typedefs that are different types in different builds, with the name that the model gives them. */
export const buildDependentTypes: ReadonlyMap<string, string> = new Map([
  ["TCHAR", "TCHAR"],
  ["_TCHAR", "TCHAR"],
  ...pointerSizedUnsigned.split(" ").map((name): [string, string] => [name, "size_t"]),
  ...pointerSizedSigned.split(" ").map((name): [string, string] => [name, "ptrdiff_t"]),
]);

/** The values of macros from system headers. */
export const systemConstants: ReadonlyMap<string, number> = new Map(
  Object.entries({
    MAX_PATH: 260,
    _MAX_PATH: 260,
    _MAX_DIR: 256,
    _MAX_FNAME: 256,
    _MAX_EXT: 256,
    _MAX_DRIVE: 3,
    LF_FACESIZE: 32,
    S_OK: 0,
    S_FALSE: 1,
    NOERROR: 0,
    ERROR_SUCCESS: 0,
    CP_ACP: 0,
    CP_OEMCP: 1,
    CP_MACCP: 2,
    CP_THREAD_ACP: 3,
    CP_SYMBOL: 42,
    CP_UTF7: 65000,
    CP_UTF8: 65001,
    MB_PRECOMPOSED: 0x1,
    MB_COMPOSITE: 0x2,
    MB_USEGLYPHCHARS: 0x4,
    MB_ERR_INVALID_CHARS: 0x8,
    WC_DISCARDNS: 0x10,
    WC_SEPCHARS: 0x20,
    WC_DEFAULTCHAR: 0x40,
    WC_ERR_INVALID_CHARS: 0x80,
    WC_COMPOSITECHECK: 0x200,
    WC_NO_BEST_FIT_CHARS: 0x400,
  }),
);
