/** What in a class's head says that its vtable is a binary contract. */
export function isInterfaceMarker(marker: string): boolean {
  return /^(MIDL_INTERFACE|DECLARE_INTERFACE\w*|_*interface|uuid|DECLSPEC_UUID)$|novtable|no_vtable/i.test(marker);
}

/** What on a method gives it COM's calling convention. */
export function isComMethodMarker(marker: string): boolean {
  return /^(STDMETHOD|IFACEMETHOD)|^(_?_stdcall|WINAPI)$/.test(marker);
}

/** What fixes how a method is called, so that another compiler's code can call it. */
export function isCallingConvention(marker: string): boolean {
  return /^_?_?(cdecl|stdcall|fastcall)$|(CALL|CALLBACK|CDECL|APIENTRY|WINAPI|_METHOD)$/.test(marker);
}

/** The methods by which an interface has the module that made an object delete it. */
export function isDisposalName(name: string): boolean {
  return /^(release|destroy|dispose|delete_?(this|self|me))$/i.test(name);
}

/** Which way a method moves the count of an object's references, going by its name. */
export function referenceCountingOf(name: string): "up" | "down" | undefined {
  if (/^(retain(_?object)?|grab|((add|inc)_?)?ref(erence)?)$/i.test(name)) return "up";
  return /^(release(_?object)?|drop|(un|de|dec|del|remove|release)_?ref(erence)?)$/i.test(name) ? "down" : undefined;
}

/** The functions that find a function in a module that is loaded at run time. */
export const symbolLoaders = ["GetProcAddress", "dlsym"];

export function isInterfaceVersionName(name: string): boolean {
  return /(api|abi|sdk|interface)_?version$/i.test(name);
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
  return commandVerbs.has(verbOf(name));
}

/** The names of methods that act on what their object stands for, such as a file, a connection or a process. */
export function isActionName(name: string): boolean {
  return actionVerbs.has(verbOf(name));
}

/** The names of functions that show, test or hand out what is there. */
export function isObserverName(name: string): boolean {
  return observerVerbs.has(verbOf(name)) || /printf|puts$/.test(name);
}

function verbOf(name: string): string {
  return /^_*([A-Za-z][a-z]*)/.exec(name)?.[1]!.toLowerCase() ?? "";
}

const actionVerbs = new Set(
  `write save store flush send post create build generate rename open close start stop run exec execute launch
  load reload download upload extract install uninstall register unregister connect disconnect configure apply trigger
  insert append notify process handle on do`.split(/\s+/),
);

const observerVerbs = new Set(
  `get print show display draw render paint dump log trace debug report describe list output say speak greet info
  check verify validate throw operator`.split(/\s+/),
);

const commandVerbs = new Set(
  `set put add insert append push pop remove erase delete clear reset change update move enable disable toggle
  hide cut paste undo redo init initialize initialise cancel clean cleanup restart`.split(/\s+/),
);

/** The names under which an object gives up what it holds, as its destructor would. */
export function isEmptyingName(name: string): boolean {
  return /^(clear|reset|empty|remove_?all|release|close|free)$/i.test(name);
}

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

/** The functions that give the program's one object of a kind, whose class its author knows. */
export function isSingletonGetterName(name: string): boolean {
  return /^(AfxGetApp|(Afx)?GetMainWnd|(get_?)?(instance|singleton))$/i.test(name);
}

/** The methods that make an object of the same class as their own. */
export function isCloningName(name: string): boolean {
  return /clone|^(deep_?)?copy$|^duplicate$|^shared_from_this$/i.test(name);
}
