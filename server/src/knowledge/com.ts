import { keepsArgument } from "./text-pointers";
import { setOf } from "./words";

/** Whether a macro in a function's head makes it a COM method: `STDMETHOD`, `STDMETHODIMP`, `IFACEMETHODIMP`… */
export function marksComMethod(marker: string): boolean {
  return /^(STD|IFACE)METHOD/.test(marker);
}

/** Whether a macro or keyword in a function's head gives it COM's calling convention. */
export function marksComConvention(marker: string): boolean {
  return ["STDMETHODCALLTYPE", "WINAPI", "__stdcall"].includes(marker);
}

/** `IShellItem` and `IMFActivate`, but not `ITEMIDLIST`. */
export function isInterfaceName(name: string): boolean {
  return /^I[A-Z][A-Z\d]*[a-z]/.test(name);
}

/** Whether a platform function or macro neither frees nor keeps the strings that it is given. */
export function onlyReadsText(name: string): boolean {
  return textReaders.test(name) && !keepsArgument(name);
}

const textReaders = new RegExp(
  `printf|^(${`_?wcs _tcs l?str w?mem(cpy|cmp) _putws fputws _w(f?open|mkdir|chdir|access|stat|remove|toi|splitpath)
  format$ StringC[bc] Str[A-Z] Path[A-Z] Reg[A-Z] CompareString Char(Upper|Lower) WideCharToMultiByte SysAllocString
  SysString(Byte)?Len SHStrDup SHCreate(Directory|ItemFrom|StreamOn) CLSIDFrom IIDFromString MessageBox AfxMessageBox
  OutputDebugString Set(Window|DlgItem)Text SetCurrentDirectory SetEnvironmentVariable (Create|Delete|Copy|Move|FindFirst)File
  (Create|Remove)Directory GetFileAttributes LoadLibrary ShellExecute[AW]?$ WriteConsole WriteFile$ (ATL)?TRACE
  (ATL)?ASSERT assert C?(W|OLE)2C?(A|T|W|BSTR)`
    .split(/\s+/)
    .join("|")})`,
);

/** Whether the name of a library's method, as those of MFC, ATL and Qt go, says that it copies or reads its text. */
export function methodOnlyReadsText(name: string): boolean {
  return /^((Add|Insert|Write|Find|Select)String\w*|Set\w*(Text|Title|Value)[AW]?|(Append)?Format|Open|Load|from(WCharArray|Utf16))$/.test(
    name,
  );
}

export function soundsLikeTakingOver(name: string): boolean {
  return /free|release|destroy|attach|adopt|^(take|reset|own)|Owner|delete(?!File|Key|Value)/i.test(name);
}

/** The window messages that copy the text in their last argument. */
export const textCopyingMessages = setOf(`WM_SETTEXT EM_REPLACESEL SB_SETTEXT LB_ADDSTRING LB_INSERTSTRING CB_ADDSTRING
  CB_INSERTSTRING`);

/** Library classes that copy or only read the text that they are made from, by their unqualified names. */
export const textCopyingClasses = setOf(`basic_string CStringT CString CStringW CStringA CComBSTR _bstr_t bstr_t path
  CComVariant COleVariant wxString hstring ifstream ofstream wifstream wofstream basic_ifstream basic_ofstream`);

/** Classes whose conversion to a pointer lends text that dies with the object. */
export function isTextHolderName(name: string): boolean {
  return textCopyingClasses.has(name) || /^C[AWT]2C?(W|OLE)(EX)?$/.test(name);
}

/** The ATL 3.0 macros that give a wide string on the stack, or their own argument. */
export function isWideConversionMacro(name: string): boolean {
  return /^[AT]2C?(W|OLE)(_CP)?$/.test(name);
}

/** Calls that tidy up, and that may set the thread's last error even when they succeed. */
export const cleanUpFunctions = setOf(`CloseHandle FindClose FindVolumeClose FreeLibrary RegCloseKey CloseServiceHandle
  UnmapViewOfFile closesocket WSACleanup WSACloseEvent freeaddrinfo InternetCloseHandle WinHttpCloseHandle
  CryptReleaseContext CryptDestroyHash CryptDestroyKey CertCloseStore CertFreeCertificateContext
  SetupDiDestroyDeviceInfoList DestroyWindow DestroyIcon DestroyMenu DeleteObject DeleteDC ReleaseDC CloseClipboard
  ClosePrinter CloseDesktop CloseWindowStation CloseEventLog DeregisterEventSource DestroyEnvironmentBlock
  ReleaseMutex RevertToSelf DisconnectNamedPipe DeleteFile DeleteFileA DeleteFileW CoUninitialize fclose`);

/** Whether a platform function is known to say nothing through the last error. */
export function ignoresLastError(name: string): boolean {
  return /^(_?l?(str|wcs|tcs|mem)[a-z]+[AW]?$|Reg(Open|Create|Query|Set|Enum|Delete|Get|Close)|Co(Create|Initialize)|Heap(Re)?Alloc$|WSAStartup$|getaddrinfo$|Is[A-Z])/.test(
    name,
  );
}

/** Macros that run their argument in every build, and look at its result only in a debug build. */
export const verifyingMacros = setOf("VERIFY ATLVERIFY");

export const lastErrorReaders = setOf("GetLastError WSAGetLastError AtlHresultFromLastError");

/** Socket calls, for which zero is success. */
export const zeroMeansSuccess = setOf(`bind connect listen shutdown setsockopt getsockopt ioctlsocket getsockname
  getpeername WSAIoctl WSAConnect WSAEventSelect WSAAsyncSelect WSASend WSARecv`);

/** What a call returns on failure, where that is not zero. */
export const failureValues = setOf(`INVALID_HANDLE_VALUE INVALID_SOCKET SOCKET_ERROR INVALID_FILE_SIZE
  INVALID_FILE_ATTRIBUTES INVALID_SET_FILE_POINTER WAIT_FAILED TLS_OUT_OF_INDEXES`);

/** Whether a platform call is there to report, and so is not the call whose error is wanted. */
export function isReporting(name: string): boolean {
  return /printf|^(puts|OutputDebugString[AW]?|(ATL)?TRACE\d?|HRESULT_FROM_WIN32|FAILED|SUCCEEDED|NT_SUCCESS)$/.test(
    name,
  );
}
