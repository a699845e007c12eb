import { words } from "./words";

/** Each name as it stands, and with `A` and `W` after it. */
const inAllWidths = (list: string): string[] => words(list).flatMap((name) => [name, `${name}A`, `${name}W`]);

export const conversionFunctions = ["MultiByteToWideChar", "WideCharToMultiByte"] as const;

export const utf8CodePage = 65001;

/** The one flag that each conversion accepts with `CP_UTF8`. */
export const utf8Flags = {
  widens: { name: "MB_ERR_INVALID_CHARS", value: 0x8 },
  narrows: { name: "WC_ERR_INVALID_CHARS", value: 0x80 },
};

/** They return the system's own code page, which takes at most two bytes for a UTF-16 unit unless it is UTF-8. */
export const systemCodePageFunctions: ReadonlySet<string> = new Set(words("GetACP GetOEMCP _AtlGetConversionACP"));

/** They give the length of their argument, without its terminator. */
export const lengthFunctions: ReadonlySet<string> = new Set([
  ...words("strlen wcslen _tcslen SysStringLen"),
  ...inAllWidths("lstrlen"),
]);

export const lengthMethods: ReadonlySet<string> = new Set(words("size length GetLength Length"));

/** They give the characters of a string object, or the block of a container or smart pointer. */
export const dataMethods: ReadonlySet<string> = new Set(words("c_str data get GetString GetData"));

/** They give a `CString` room for as many characters as their argument says, and for a terminator. */
export const bufferMethods: ReadonlySet<string> = new Set(words("GetBuffer GetBufferSetLength"));

/** They count the bytes or characters that they read or measured, and never a terminator. */
export const byteCounts: ReadonlySet<string> = new Set([
  ...words("fread read _read recv ftell GetFileSize ReadFile InternetReadFile gcount tellg"),
  ...inAllWidths("GetWindowTextLength ReadConsole"),
]);

/** They fill a buffer with a string and return its length, without the terminator. */
export const fetchedLengths: ReadonlySet<string> = new Set(
  inAllWidths(`GetFullPathName GetModuleFileName GetWindowText GetDlgItemText GetTempPath GetCurrentDirectory
    GetSystemDirectory GetWindowsDirectory GetLongPathName GetShortPathName GetEnvironmentVariable
    GetPrivateProfileString GetClassName LoadString FormatMessage`),
);

/** They fill a buffer with text that a user, a file or a peer chose. */
export const outsideTextWriters: ReadonlySet<string> = new Set([
  ...words("fgets fgetws _fgetts fread recv ReadFile InternetReadFile"),
  ...inAllWidths(`GetFullPathName GetModuleFileName GetWindowText GetDlgItemText GetTempPath GetCurrentDirectory
    GetLongPathName GetEnvironmentVariable GetPrivateProfileString RegQueryValueEx DragQueryFile SHGetFolderPath
    SHGetPathFromIDList`),
]);

/** They return such text, of any length. */
export const outsideTextSources: ReadonlySet<string> = new Set([
  ...words("getenv _wgetenv _tgetenv GlobalLock"),
  ...inAllWidths("GetCommandLine CommandLineToArgv"),
]);

/** They return a part of a path, which the file system limits to this many units with the terminator. */
export const boundedResults: ReadonlyMap<string, number> = new Map(
  inAllWidths("PathFindFileName PathFindExtension").map((name) => [name, 256]),
);

export const zeroingFunctions: ReadonlySet<string> = new Set(
  words("memset wmemset bzero fill fill_n ZeroMemory SecureZeroMemory RtlZeroMemory RtlSecureZeroMemory"),
);

export const formattingFunctions: ReadonlySet<string> = new Set([
  ...words(`printf wprintf _tprintf fprintf fwprintf _ftprintf sprintf swprintf _stprintf snprintf _snprintf _snwprintf
    sprintf_s swprintf_s _stprintf_s wprintf_s printf_s Format AppendFormat TRACE ATLTRACE`),
  ...inAllWidths("wsprintf StringCchPrintf"),
]);

/** They read a string argument up to its terminator, although a number may follow it or the name says `Delete`. */
export const stringReaders: ReadonlySet<string> = new Set([
  ...words("strchr wcschr strrchr wcsrchr strtol wcstol strtoul wcstoul _wopen _open _waccess _access AfxMessageBox"),
  ...inAllWidths(`MessageBox CreateFile LoadLibraryEx RegOpenKeyEx RegCreateKeyEx RegQueryValueEx SetFileAttributes
    GetFileAttributesEx FindFirstFile ShellExecute CreateProcess CopyFile MoveFileEx GetFullPathName
    DeleteFile RegDeleteKey RegDeleteValue`),
]);

/** They write narrow text into their first argument. */
export const narrowTextWriters: ReadonlySet<string> = new Set(
  words("strcpy strcpy_s strncpy strcat sprintf sprintf_s snprintf _snprintf wsprintfA lstrcpyA StringCchCopyA fgets"),
);

/** They return narrow text. */
export const narrowTextSources: ReadonlySet<string> = new Set(words("what getenv strerror ctime asctime inet_ntoa"));

/** They write short text, as a rule ASCII, into the argument with this index. */
export const asciiWriters: ReadonlyMap<string, number> = new Map([
  ...words(`StringFromGUID2 StringFromCLSID StringFromIID UuidToStringA UuidToStringW ConvertSidToStringSidA
    ConvertSidToStringSidW itoa _itoa _itoa_s _itow _itow_s _ltoa _ltow _ultoa _ultow _i64toa _i64tow`).map(
    (name): [string, number] => [name, 1],
  ),
  ...words("strftime wcsftime _tcsftime").map((name): [string, number] => [name, 0]),
  ...["inet_ntop", ...inAllWidths("InetNtop")].map((name): [string, number] => [name, 2]),
]);

/** Words in a string's name that say it holds only ASCII. */
export const asciiWords: ReadonlySet<string> = new Set(
  words(
    `agent ascii auth base64 checksum clsid code crc crc32 ctime date digest digits ext extension guid hash hex id ids iid ip ipv4 ipv6 latin1 md5 mode number port
    sha1 sha256 sha512 sid time timestamp uuid version versions`,
  ),
);

/** They give the name of a source file or of a function. */
export const sourceCodeNames: ReadonlySet<string> = new Set(
  words("__FILE__ __FUNCTION__ __FUNCSIG__ __PRETTY_FUNCTION__ __func__ __DATE__ __TIME__ function_name"),
);

/** Words in the name of a string that users, their files or the system's messages fill. */
export const worldlyWords: ReadonlySet<string> = new Set(
  words(`argv author caption comment dir directory file filename filepath folder label nickname
    password path pathname title user username utf8 what`),
);

/** Words in the name of a string that holds a path. */
export const pathWords: ReadonlySet<string> = new Set(
  words("dir directory file filename filepath folder path pathname"),
);

export const extensionFinders: ReadonlySet<string> = new Set(inAllWidths("PathFindExtension"));

/** Short text in `LOGFONT`, `CHARFORMAT`, `WIN32_FIND_DATA`, `CRuntimeClass`, `CWinApp` and the resources. */
export const sdkShortTexts: ReadonlySet<string> = new Set(
  words(`lfFaceName szFaceName cFileName cAlternateFileName m_lpszClassName m_pszAppName m_pszExeName m_pszProfileName
    m_pszRegistryKey m_pszHelpFilePath AfxGetAppName MAKEINTRESOURCE`),
);

/** They give text from the program's own resources. */
export const resourceLoaders: ReadonlySet<string> = new Set([...inAllWidths("LoadString"), "AfxLoadString"]);

/** They put the text of their other arguments into the first. */
export const textCopiers: ReadonlySet<string> = new Set([
  ...words("str wcs _tcs").flatMap((width) =>
    words("cpy ncpy cat ncat").flatMap((action) => [width + action, `${width}${action}_s`]),
  ),
  ...words("memcpy wmemcpy sprintf swprintf _stprintf snprintf _snprintf _snwprintf sprintf_s swprintf_s _stprintf_s"),
  ...inAllWidths("lstrcpy lstrcpyn lstrcat wsprintf StringCchCopy StringCchCat StringCchPrintf PathAppend PathCombine"),
]);

/** They put their arguments into a string or a container. */
export const stringFillers: ReadonlySet<string> = new Set(
  words(`assign append insert replace push_back push_front push emplace emplace_back Format AppendFormat Append Insert
    SetString Attach Add AddTail SetAt`),
);

/** They convert text by its encoding. */
export const encodingConverters: ReadonlySet<string> = new Set([
  ...conversionFunctions,
  ...words("mbstowcs mbstowcs_s mbsrtowcs wcstombs wcstombs_s wcsrtombs from_bytes to_bytes"),
]);

/** They tell whether one character is ASCII. */
export const asciiTests: ReadonlySet<string> = new Set(words("isascii iswascii __isascii _istascii"));

/** Only ASCII passes these. */
export const digitTests: ReadonlySet<string> = new Set(words("isdigit isxdigit iswxdigit"));
