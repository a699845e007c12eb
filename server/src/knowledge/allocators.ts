/** Memory of one family goes back through that family's release, and no other. */
export type HeapFamily =
  | "new"
  | "new[]"
  | "operator new"
  | "operator new[]"
  | "malloc"
  | "aligned malloc"
  | "malloca"
  | "task"
  | "bstr"
  | "local"
  | "global"
  | "heap"
  | "virtual"
  | "net api"
  | "rpc string"
  | "wts"
  | "sid";

/** Nothing may release the last three. */
export type Family = HeapFamily | "stack" | "static" | "member";

export interface FamilyFacts {
  /** How to release it: an operator, or the function to call. */
  release: string;
  /** The header that declares the release, where that takes the pointer alone. */
  header?: string;
}

export const families: Readonly<Record<HeapFamily, FamilyFacts>> = {
  new: { release: "delete" },
  "new[]": { release: "delete[]" },
  "operator new": { release: "operator delete" },
  "operator new[]": { release: "operator delete[]" },
  malloc: { release: "free", header: "stdlib.h" },
  "aligned malloc": { release: "_aligned_free", header: "malloc.h" },
  malloca: { release: "_freea", header: "malloc.h" },
  task: { release: "CoTaskMemFree", header: "objbase.h" },
  bstr: { release: "SysFreeString", header: "oleauto.h" },
  local: { release: "LocalFree", header: "windows.h" },
  global: { release: "GlobalFree", header: "windows.h" },
  heap: { release: "HeapFree" },
  virtual: { release: "VirtualFree" },
  "net api": { release: "NetApiBufferFree", header: "lm.h" },
  "rpc string": { release: "RpcStringFree" },
  wts: { release: "WTSFreeMemory", header: "wtsapi32.h" },
  sid: { release: "FreeSid", header: "windows.h" },
};

export function isHeapFamily(family: Family): family is HeapFamily {
  return family in families;
}

/** Arguments are counted from 0 throughout. */
export interface Allocator {
  family: Family;
  /** The argument that takes the address of the pointer to fill. Undefined if the memory is the result. */
  out?: number;
  /** The arguments whose product is the size. */
  size?: readonly number[];
  /** The size counts wide characters, not bytes. */
  countsCharacters?: boolean;
  /** It adds a wide terminator beyond the size. */
  addsTerminator?: boolean;
  /** The memory is zeroed: always, or if the argument names one of the flags. */
  zeroes?: true | Flagged;
  /** It allocates only if the argument names one of the flags. */
  onlyWith?: Flagged;
  /** It allocates only if this argument, the caller's own buffer, is null. */
  onlyWithNull?: number;
  /** What comes back is text. */
  isString?: boolean;
  /** Another family whose release Microsoft's documentation has named for it at some time. */
  tolerates?: HeapFamily;
}

export interface Flagged {
  argument: number;
  flags: readonly string[];
}

const taskString = (out: number): Allocator => ({ family: "task", out, isString: true });
const bstr = (out: number): Allocator => ({ family: "bstr", out, isString: true });

/** The free functions that allocate. In a name, `*` stands for nothing, `A` and `W`. */
export const allocators: ReadonlyMap<string, Allocator> = byName<Allocator>({
  malloc: { family: "malloc", size: [0] },
  calloc: { family: "malloc", size: [0, 1], zeroes: true },
  "realloc aligned_alloc": { family: "malloc", size: [1] },
  _recalloc: { family: "malloc", size: [1, 2] },
  "strdup strndup wcsdup _strdup _wcsdup _tcsdup _mbsdup": { family: "malloc", isString: true },
  "_dupenv_s _wdupenv_s _tdupenv_s asprintf vasprintf": { family: "malloc", out: 0, isString: true },
  "_fullpath _wfullpath _tfullpath": { family: "malloc", isString: true, onlyWithNull: 0 },
  realpath: { family: "malloc", isString: true, onlyWithNull: 1 },
  posix_memalign: { family: "malloc", out: 0, size: [2] },
  _aligned_malloc: { family: "aligned malloc", size: [0] },
  _aligned_realloc: { family: "aligned malloc", size: [1] },
  _malloca: { family: "malloca", size: [0] },
  "alloca _alloca __builtin_alloca": { family: "stack", size: [0] },
  "A2W A2CW A2OLE A2COLE W2A W2CA OLE2A OLE2CA": { family: "stack" },
  "getenv _wgetenv _tgetenv": { family: "static" },
  ConvertBSTRToString: { family: "new[]", isString: true },

  "CoTaskMemAlloc SHAlloc": { family: "task", size: [0] },
  CoTaskMemRealloc: { family: "task", size: [1] },
  "AtlAllocTaskOleString AtlAllocTaskWideString": { family: "task", isString: true },
  "SHBrowseForFolder* ILClone ILCloneFull ILCloneFirst ILCloneChild ILCombine ILCreateFromPath*": { family: "task" },
  GetCurrentProcessExplicitAppUserModelID: taskString(0),
  "StringFromCLSID StringFromIID ProgIDFromCLSID SHStrDup*": taskString(1),
  "PropVariantToStringAlloc VariantToStringAlloc PSGetNameFromPropertyKey GetAppContainerFolderPath": taskString(1),
  "OleRegGetUserType SHGetNameFromIDList StrRetToStr*": taskString(2),
  "SHGetKnownFolderPath PSFormatForDisplayAlloc": taskString(3),
  SHGetIDListFromObject: { family: "task", out: 1 },
  "SHGetSpecialFolderLocation SHParseDisplayName": { family: "task", out: 2 },
  SHGetKnownFolderIDList: { family: "task", out: 3 },
  SHGetFolderLocation: { family: "task", out: 4 },

  "SysAllocString A2BSTR W2BSTR T2BSTR OLE2BSTR A2WBSTR ConvertStringToBSTR": { family: "bstr", isString: true },
  SysAllocStringLen: { family: "bstr", size: [1], countsCharacters: true, addsTerminator: true, isString: true },
  SysAllocStringByteLen: { family: "bstr", size: [1], addsTerminator: true },
  PropVariantToBSTR: bstr(1),
  "VarBstrCat StrRetToBSTR": bstr(2),
  "VarBstrFromBool VarBstrFromCy VarBstrFromDate VarBstrFromDec VarBstrFromI2 VarBstrFromI4 VarBstrFromI8": bstr(3),
  "VarBstrFromR4 VarBstrFromR8 VarBstrFromUI2 VarBstrFromUI4 VarBstrFromUI8 VarFormatDateTime": bstr(3),
  QueryPathOfRegTypeLib: bstr(4),
  VarFormat: bstr(5),

  LocalAlloc: { family: "local", size: [1], zeroes: { argument: 0, flags: ["LPTR", "LHND", "LMEM_ZEROINIT"] } },
  LocalReAlloc: { family: "local", size: [1] },
  "StrDup*": { family: "local", isString: true },
  CommandLineToArgvW: { family: "local", tolerates: "global" },
  "FormatMessage*": {
    family: "local",
    out: 4,
    isString: true,
    onlyWith: { argument: 0, flags: ["FORMAT_MESSAGE_ALLOCATE_BUFFER"] },
    tolerates: "heap",
  },
  "ConvertSidToStringSid* GetThreadDescription": { family: "local", out: 1, isString: true },
  "ConvertStringSidToSid*": { family: "local", out: 1 },
  "ConvertStringSecurityDescriptorToSecurityDescriptor*": { family: "local", out: 2 },
  PathAllocCanonicalize: { family: "local", out: 2, isString: true },
  "PathAllocCombine ConvertSecurityDescriptorToStringSecurityDescriptor*": { family: "local", out: 3, isString: true },
  "SetEntriesInAcl*": { family: "local", out: 3 },
  "GetNamedSecurityInfo* GetSecurityInfo": { family: "local", out: 7 },

  GlobalAlloc: { family: "global", size: [1], zeroes: { argument: 0, flags: ["GPTR", "GHND", "GMEM_ZEROINIT"] } },
  GlobalReAlloc: { family: "global", size: [1] },
  WinHttpDetectAutoProxyConfigUrl: { family: "global", out: 1, isString: true },
  HeapAlloc: { family: "heap", size: [2], zeroes: { argument: 1, flags: ["HEAP_ZERO_MEMORY"] } },
  HeapReAlloc: { family: "heap", size: [3] },
  VirtualAlloc: { family: "virtual", size: [1], zeroes: true },
  "NetServerGetInfo NetWkstaGetInfo": { family: "net api", out: 2 },
  NetUserGetInfo: { family: "net api", out: 3 },
  "WTSQuerySessionInformation* WTSEnumerateSessions* WTSEnumerateProcesses*": { family: "wts", out: 3 },
  "UuidToString*": { family: "rpc string", out: 1, isString: true },
  AllocateAndInitializeSid: { family: "sid", out: 10 },
});

/** Interface methods that return a string in task memory, by `Interface::Method`. */
export const allocatingMethods: ReadonlyMap<string, Allocator> = byName<Allocator>({
  "IPersistFile::GetCurFile IFileSourceFilter::GetCurFile IFileSinkFilter::GetCurFile": taskString(0),
  "IMMDevice::GetId IPin::QueryId IBaseFilter::QueryVendorInfo IAssocHandler::GetName IAssocHandler::GetUIName":
    taskString(0),
  "IFileDialog::GetFileName IAudioSessionControl::GetDisplayName IAudioSessionControl::GetIconPath": taskString(0),
  "IAudioSessionControl2::GetSessionIdentifier IAudioSessionControl2::GetSessionInstanceIdentifier": taskString(0),
  "IPropertyDescription::GetCanonicalName IPropertyDescription::GetDisplayName": taskString(0),
  "IBackgroundCopyJob::GetDisplayName IBackgroundCopyJob::GetDescription IBackgroundCopyJob::GetOwner": taskString(0),
  "IBackgroundCopyFile::GetLocalName IBackgroundCopyFile::GetRemoteName ISpellingError::get_Replacement": taskString(0),
  "IShellItem::GetDisplayName IShellItem2::GetString IKnownFolder::GetPath IOleObject::GetUserType": taskString(1),
  "IMFAttributes::GetAllocatedString IBackgroundCopyError::GetErrorDescription": taskString(1),
  "IMoniker::GetDisplayName": taskString(2),
});

/** MFC's methods that allocate. Their names are particular enough to need no class. */
export const frameworkMethods: ReadonlyMap<string, Allocator> = byName<Allocator>({
  GetProfileBinary: { family: "new[]", out: 2 },
});

/** The interface above that another inherits its methods from, or that a typedef points to. */
export const interfaceBases: ReadonlyMap<string, string> = byName<string>({
  "IFileOpenDialog IFileSaveDialog": "IFileDialog",
  IShellItem2: "IShellItem",
  IAudioSessionControl2: "IAudioSessionControl",
  "IMFActivate IMFMediaType IMFStreamDescriptor IMFPresentationDescriptor": "IMFAttributes",
  IFileSinkFilter2: "IFileSinkFilter",
  LPMONIKER: "IMoniker",
  LPPERSISTFILE: "IPersistFile",
  LPOLEOBJECT: "IOleObject",
});

/** Methods of ATL's and the compiler's string classes that give the caller a `BSTR` to free. */
export const bstrMakingMethods: ReadonlySet<string> = new Set(["AllocSysString", "Detach", "Copy", "copy"]);

/** Methods that point into a string's or a vector's own buffer. */
export const bufferMethods: ReadonlySet<string> = new Set(["data", "c_str", "GetBuffer", "GetString"]);

export interface Releaser {
  family: HeapFamily;
  /** The argument that takes the pointer. */
  argument: number;
  /** It moves the memory to a new block, so no plain release can take its place. */
  reallocates?: boolean;
}

export const releasers: ReadonlyMap<string, Releaser> = byName<Releaser>({
  free: { family: "malloc", argument: 0 },
  "realloc _recalloc": { family: "malloc", argument: 0, reallocates: true },
  _aligned_free: { family: "aligned malloc", argument: 0 },
  _aligned_realloc: { family: "aligned malloc", argument: 0, reallocates: true },
  _freea: { family: "malloca", argument: 0 },
  "CoTaskMemFree SHFree ILFree": { family: "task", argument: 0 },
  CoTaskMemRealloc: { family: "task", argument: 0, reallocates: true },
  SysFreeString: { family: "bstr", argument: 0 },
  LocalFree: { family: "local", argument: 0 },
  LocalReAlloc: { family: "local", argument: 0, reallocates: true },
  GlobalFree: { family: "global", argument: 0 },
  GlobalReAlloc: { family: "global", argument: 0, reallocates: true },
  HeapFree: { family: "heap", argument: 2 },
  HeapReAlloc: { family: "heap", argument: 2, reallocates: true },
  VirtualFree: { family: "virtual", argument: 0 },
  NetApiBufferFree: { family: "net api", argument: 0 },
  WTSFreeMemory: { family: "wts", argument: 0 },
  FreeSid: { family: "sid", argument: 0 },
});

export function soundsLikeRelease(name: string): boolean {
  return /free|delete|dealloc|destroy|dispose/i.test(name);
}

/** Library classes whose destructor releases the pointer that they were given, by their unqualified names. */
export const libraryOwners: ReadonlyMap<string, HeapFamily> = byName<HeapFamily>({
  "unique_ptr shared_ptr auto_ptr scoped_ptr CAutoPtr QScopedPointer": "new",
  "scoped_array shared_array CAutoVectorPtr": "new[]",
  CHeapPtr: "malloc",
  CComHeapPtr: "task",
  "CComBSTR _bstr_t": "bstr",
});

function byName<Facts>(table: Record<string, Facts>): Map<string, Facts> {
  const spellings = (name: string): string[] =>
    name.endsWith("*") ? ["", "A", "W"].map((suffix) => name.slice(0, -1) + suffix) : [name];
  return new Map(
    Object.entries(table).flatMap(([names, facts]) =>
      names
        .split(" ")
        .flatMap(spellings)
        .map((name): [string, Facts] => [name, facts]),
    ),
  );
}
