const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Whether a macro in a function's head makes it a COM method: `STDMETHOD`, `STDMETHODIMP`, `IFACEMETHODIMP`… */
export function marksComMethod(marker: string): boolean {
  return /^(STD|IFACE)METHOD/.test(marker);
}

/** Whether a platform function or macro only reads the strings that it is given, and keeps no pointer to them. */
export function onlyReadsText(name: string): boolean {
  return (
    textReaders.test(name) && !/^(wcs(r?chr|str|pbrk|tok)|Str(R?Chr|Str)|PathFind|PathSkip|PathGetArgs)/.test(name)
  );
}

const textReaders = new RegExp(
  `printf|^(${`_?wcs _tcs lstr w?mem(cpy|cmp) _putws fputws _wfopen _wmkdir StringC[bc] Str[A-Z] Path[A-Z] Reg[A-Z] CompareString
  WideCharToMultiByte SysAllocString SHStrDup SHCreateDirectory CLSIDFrom IIDFromString MessageBox AfxMessageBox
  OutputDebugString Set(Window|DlgItem)Text SetCurrentDirectory SetEnvironmentVariable (Create|Delete|Copy|Move|FindFirst)File
  (Create|Remove)Directory GetFileAttributes LoadLibrary ShellExecute WriteConsole (ATL)?TRACE (ATL)?ASSERT assert
  C?(W|OLE)2C?(A|T|W|BSTR)`
    .split(/\s+/)
    .join("|")})`,
);

/** Library classes that copy the text that they are made from, by their unqualified names. */
export const textCopyingClasses = words(
  "basic_string CStringT CString CStringW CStringA CComBSTR _bstr_t bstr_t path CComVariant",
);

/** Classes whose conversion to a pointer lends text that dies with the object. */
export function isTextHolderName(name: string): boolean {
  return textCopyingClasses.has(name) || /^C[AWT]2C?(W|OLE)(EX)?$/.test(name);
}

/** The ATL 3.0 macros that give a wide string on the stack, or their own argument. */
export function isWideConversionMacro(name: string): boolean {
  return /^[AT]2C?(W|OLE)(_CP)?$/.test(name);
}

/** Calls that tidy up, and that may set the thread's last error even when they succeed. */
export const cleanUpFunctions = words(`CloseHandle FindClose FindVolumeClose FreeLibrary RegCloseKey CloseServiceHandle
  UnmapViewOfFile closesocket WSACleanup WSACloseEvent freeaddrinfo InternetCloseHandle WinHttpCloseHandle
  CryptReleaseContext CryptDestroyHash CryptDestroyKey CertCloseStore CertFreeCertificateContext
  SetupDiDestroyDeviceInfoList DestroyWindow DestroyIcon DestroyMenu DeleteObject DeleteDC ReleaseDC CloseClipboard
  ClosePrinter CloseDesktop CloseWindowStation CloseEventLog DeregisterEventSource DestroyEnvironmentBlock GlobalUnlock
  ReleaseMutex RevertToSelf DisconnectNamedPipe DeleteFile DeleteFileA DeleteFileW CoUninitialize fclose`);

export const lastErrorReaders = words("GetLastError WSAGetLastError AtlHresultFromLastError");

/** Socket calls, for which zero is success. */
export const zeroMeansSuccess = words(`bind connect listen shutdown setsockopt getsockopt ioctlsocket getsockname
  getpeername WSAIoctl WSAConnect WSAEventSelect WSAAsyncSelect WSASend WSARecv`);

/** What a call returns on failure, where that is not zero. */
export const failureValues = words(`INVALID_HANDLE_VALUE INVALID_SOCKET SOCKET_ERROR INVALID_FILE_SIZE
  INVALID_FILE_ATTRIBUTES INVALID_SET_FILE_POINTER WAIT_FAILED TLS_OUT_OF_INDEXES`);

/** Whether a platform call is there to report, and so is not the call whose error is wanted. */
export function isReporting(name: string): boolean {
  return /printf|^(puts|OutputDebugString[AW]?|(ATL)?TRACE\d?|HRESULT_FROM_WIN32|FAILED|SUCCEEDED)$/.test(name);
}
