/** What in a class's head says that its vtable is a binary contract. */
export function isInterfaceMarker(marker: string): boolean {
  return /^(MIDL_INTERFACE|DECLARE_INTERFACE\w*|_*interface|uuid|DECLSPEC_UUID)$|novtable|no_vtable/i.test(marker);
}

/** What on a method gives it COM's calling convention. */
export function isComMethodMarker(marker: string): boolean {
  return /^(STDMETHOD|IFACEMETHOD)|^(_?_stdcall|WINAPI)$/.test(marker);
}

/** Whether the sketch of a library class shows every virtual function that the real one has. */
export function hasAllVirtualsSketched(name: string): boolean {
  return name === "IUnknown" || /^std::(exception|\w+_error)$/.test(name) || plainStandardClasses.test(name);
}

const plainStandardClasses = /^std::(enable_shared_from_this|pair|basic_string|vector|list|deque|\w*(map|set))$/;

/** The smart pointers that `delete` what they hold as the type that they name. `shared_ptr` remembers the real one. */
export const soleOwners = ["std::unique_ptr", "std::auto_ptr"];

/** Standard classes that can be moved and not copied. */
export function isMoveOnlyName(name: string): boolean {
  return /^(std::)?(unique_ptr|unique_lock|j?thread|future|promise|packaged_task|\w*stream)$/.test(name);
}

/** The names under which code asks an object for its type: `IsKindOf`, `kind`, `GetType`, `isLeaf`. */
export function isTypeQueryName(name: string): boolean {
  return /kind|type|class|^tag_?$/i.test(name) || /^[iI]s[A-Z_]/.test(name);
}

/** The names of methods that are meant to change their object, whatever their bodies seem to do. */
export function isCommandName(name: string): boolean {
  const verb = /^_*([A-Za-z][a-z]*)/.exec(name)?.[1] ?? "";
  return commandVerbs.has(verb.toLowerCase());
}

const commandVerbs = new Set(
  `set put add insert append push pop remove erase delete clear reset change update move enable disable toggle
  hide cut paste undo redo`.split(/\s+/),
);

export function isAssertionName(name: string): boolean {
  return /assert|verify|ensure|^expects$|(^|_)d?check(_|$)|^require/i.test(name);
}

/** The platform's functions that change the lock or the counter whose address they get. */
export function writesThroughPointer(name: string): boolean {
  return /CriticalSection$|SRWLock|^_?Interlocked|^pthread_(mutex|rwlock)_/.test(name);
}

/** The Windows pointer typedefs that have a read-only twin. */
export const readOnlyTwins: ReadonlyMap<string, string> = new Map(
  Object.entries({
    LPSTR: "LPCSTR",
    LPWSTR: "LPCWSTR",
    LPTSTR: "LPCTSTR",
    PSTR: "PCSTR",
    PWSTR: "PCWSTR",
    PTSTR: "PCTSTR",
    LPOLESTR: "LPCOLESTR",
    LPBYTE: "const BYTE*",
    PBYTE: "const BYTE*",
  }),
);

/** They give the program's one application object or main window, whose class its author knows. */
export const applicationGetters: ReadonlySet<string> = new Set(["AfxGetApp", "AfxGetMainWnd", "GetMainWnd"]);
