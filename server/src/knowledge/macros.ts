// What the macros of well-known libraries do to the grammar, for code that we read without their headers.
import { words } from "./words";

/** Macros and extension keywords that only decorate a declaration. */
const decorations = new Set(
  words(`
    __cdecl _cdecl __stdcall _stdcall __fastcall _fastcall __thiscall __vectorcall __clrcall __pascal _pascal __far
    __near __huge __export _export __ptr32 __ptr64 __w64 _W64 __sptr __uptr __unaligned __restrict __restrict__
    __extension__ __single_inheritance __multiple_inheritance __virtual_inheritance _Noreturn _Nullable _Nonnull
    __device__ __host__ __global__ __shared__ __constant__ __RPC_FAR __RPC_USER __RPC_STUB __RPC_API __CRTDECL
    WINAPI WINAPIV APIENTRY CALLBACK PASCAL CDECL FAR NEAR NTAPI WSAAPI STDMETHODCALLTYPE STDMETHODVCALLTYPE
    STDAPICALLTYPE STDAPIVCALLTYPE UNALIGNED CONST_VTBL BEGIN_INTERFACE END_INTERFACE WINBASEAPI WINUSERAPI WINGDIAPI
    WINADVAPI NTSYSAPI DECLSPEC_NOVTABLE DECLSPEC_SELECTANY DECLSPEC_NORETURN DECLSPEC_NOTHROW DECLSPEC_NOINLINE
    DECLSPEC_IMPORT DECLSPEC_DEPRECATED AM_NOVTABLE _CRTIMP
    afx_msg AFXAPI AFX_CDECL AFX_DATA AFX_DATADEF AFX_COMDAT AFX_NOVTABLE AFX_EXT_CLASS AFX_EXT_API AFX_EXT_DATA
    AFX_EXPORT AFX_MSG_CALL AFX_CLASS_EXPORT AFX_CLASS_IMPORT AFX_API_EXPORT AFX_API_IMPORT AFX_CORE_DATA BASED_CODE
    ATL_NO_VTABLE ATL_NOINLINE
    Q_INVOKABLE Q_SLOT Q_SIGNAL Q_EMIT Q_DECL_EXPORT Q_DECL_IMPORT Q_REQUIRED_RESULT Q_DECL_DEPRECATED Q_NORETURN
    BOOST_SYMBOL_EXPORT BOOST_SYMBOL_VISIBLE BOOST_NORETURN BOOST_NOINLINE BOOST_ATTRIBUTE_UNUSED BOOST_FALLTHROUGH
    GTEST_API_ GTEST_ATTRIBUTE_UNUSED_ GTEST_MUST_USE_RESULT_
  `),
);

/** The same, with arguments. */
const decorationsWithArguments = new Set(
  words(`
    __declspec _declspec __attribute__ __attribute __pragma _Pragma alignas _Alignas __based DECLSPEC_UUID
    DECLSPEC_ALIGN DECLSPEC_XFGVIRT ATL_DEPRECATED AFX_DEPRECATED Q_DECL_DEPRECATED_X Q_REVISION GUARDED_BY
    PT_GUARDED_BY LOCKS_EXCLUDED EXCLUSIVE_LOCKS_REQUIRED SHARED_LOCKS_REQUIRED ABSL_GUARDED_BY
  `),
);

/** Source annotations: `_In_opt_`, `_Out_writes_(n)`, `__deref_out`, `__RPC__in`. */
const annotation = new RegExp(
  "^(_(In|Out|Inout|Outptr|Outref|COM|Ret|Deref|Pre|Post|Prepost|Field|Struct|Check|Must|Success|When|At|Use|Null|" +
    "NullNull|Notnull|Maybenull|Printf|Scanf|Frees|Reserved|Acquires|Releases|Requires|Guarded|Analysis|Always|On|" +
    "Return|Result|Function|IRQL|Raises|Maybe|Interlocked|Literal|Notliteral|Const|Readable|Writable|Points)_(\\w*_)?|" +
    "__RPC__\\w+|__drv_\\w+|__(deref_)?(opt_)?(in|out|inout)(_(opt|z|[eb]count\\w*|range))+|__deref_(opt_)?(in|out|inout)|" +
    "__(field_[eb]count\\w*|checkReturn|nullterminated|format_string|control_entrypoint|success))$",
);

/** Annotations that other code uses as plain names: libstdc++ calls its streams `__in` and `__out`. */
export const decorationsBeforeWords = new Set(
  words("__in __out __inout __reserved __override __callback IN OUT restrict emit"),
);

/** Whether a name only decorates, and if so whether parentheses after it are its arguments. */
export function decorationKind(name: string): "plain" | "withArguments" | undefined {
  if (decorations.has(name)) return "plain";
  if (decorationsWithArguments.has(name)) return "withArguments";
  return name[0] === "_" && annotation.test(name) ? "withArguments" : undefined;
}

/** Written as after `#define`. They say what a macro means to a reader, which may be less than its real text. */
export const knownDefinitions = `
  STDMETHOD(name) virtual HRESULT name
  STDMETHOD_(type, name) virtual type name
  STDMETHODV(name) virtual HRESULT name
  STDMETHODV_(type, name) virtual type name
  IFACEMETHOD(name) virtual HRESULT name
  IFACEMETHOD_(type, name) virtual type name
  STDMETHODIMP HRESULT
  STDMETHODIMP_(type) type
  STDMETHODIMPV HRESULT
  IFACEMETHODIMP HRESULT
  IFACEMETHODIMP_(type) type
  STDAPI extern "C" HRESULT
  STDAPI_(type) extern "C" type
  WINOLEAPI extern "C" HRESULT
  WINOLEAPI_(type) extern "C" type
  ATLAPI HRESULT
  ATLAPI_(type) type
  ATLINLINE inline
  EXTERN_C extern "C"
  EXTERN_C_START extern "C" {
  EXTERN_C_END }
  __BEGIN_DECLS extern "C" {
  __END_DECLS }
  MIDL_INTERFACE(id) struct
  __interface struct
  DECLARE_INTERFACE(name) struct name
  DECLARE_INTERFACE_(name, base) struct name : public base
  DECLARE_INTERFACE_IID(name, id) struct name
  DECLARE_INTERFACE_IID_(name, base, id) struct name : public base
  THIS_
  __P(parameters) parameters
  __catch(parameter) catch (parameter)
  CONST const
  FORCEINLINE inline
  AFX_INLINE inline
  _AFX_INLINE inline
  ATL_FORCEINLINE inline
  AFX_STATIC static
  AFX_STATIC_DATA static
  DEBUG_NEW new
  BEGIN_INTERFACE_PART(name, base) class X##name : public base { public:
  END_INTERFACE_PART(name) } m_x##name;
  END_INTERFACE_PART_STATIC(name) } m_x##name;
  END_INTERFACE_PART_OPTIONAL(name) };
  BEGIN_CONNECTION_PART(owner, name) class X##name : public CConnectionPoint { public:
  END_CONNECTION_PART(name) } m_x##name;
  _ATLTRY try
  _ATLCATCH(name) catch (CAtlException name)
  _ATLCATCHALL() catch (...)
  Q_DECL_OVERRIDE override
  Q_DECL_FINAL final
  Q_DECL_NOEXCEPT noexcept
  Q_DECL_NOTHROW noexcept
  Q_DECL_CONSTEXPR constexpr
  Q_DECL_EQ_DELETE = delete
  Q_SLOTS
  Q_SIGNALS public
  Q_FOREVER for (;;)
  QT_BEGIN_NAMESPACE
  QT_END_NAMESPACE
  QT_TRY try
  QT_CATCH(parameter) catch (parameter)
  BOOST_OVERRIDE override
  BOOST_FINAL final
  BOOST_NOEXCEPT noexcept
  BOOST_NOEXCEPT_OR_NOTHROW noexcept
  BOOST_NOEXCEPT_IF(condition) noexcept(condition)
  BOOST_CONSTEXPR constexpr
  BOOST_CXX14_CONSTEXPR constexpr
  BOOST_CONSTEXPR_OR_CONST constexpr
  BOOST_STATIC_CONSTEXPR static constexpr
  BOOST_STATIC_CONSTANT(type, assignment) static const type assignment
  BOOST_FORCEINLINE inline
  BOOST_DEDUCED_TYPENAME typename
  BOOST_TRY { try
  BOOST_CATCH(parameter) catch (parameter)
  BOOST_CATCH_END }
`;

/** Macros that a class uses among its members, and the access that each leaves behind. */
export const accessAfterMacro = new Map<string, "public" | "protected" | "private">([
  ...words(`
    DECLARE_DYNAMIC DECLARE_DYNCREATE DECLARE_SERIAL DECLARE_OLECREATE DECLARE_OLECREATE_EX BEGIN_COM_MAP END_COM_MAP
    BEGIN_MSG_MAP BEGIN_MSG_MAP_EX END_MSG_MAP BEGIN_PROP_MAP BEGIN_PROPERTY_MAP DECLARE_NOT_AGGREGATABLE
    DECLARE_AGGREGATABLE DECLARE_ONLY_AGGREGATABLE DECLARE_POLY_AGGREGATABLE DECLARE_GET_CONTROLLING_UNKNOWN
  `).map((name) => [name, "public"] as const),
  ...words(`
    DECLARE_MESSAGE_MAP DECLARE_DISPATCH_MAP DECLARE_INTERFACE_MAP DECLARE_EVENT_MAP DECLARE_EVENTSINK_MAP
    DECLARE_CONNECTION_MAP DECLARE_OLECMD_MAP DECLARE_OLETYPELIB DECLARE_PROPPAGEIDS DECLARE_OLECTLTYPE
  `).map((name) => [name, "protected"] as const),
  ...words("Q_OBJECT Q_GADGET").map((name) => [name, "private"] as const),
]);

/** Macros without arguments that are a whole declaration or statement, with or without a semicolon. */
export const standaloneMacros = new Set(
  words(`
    USES_CONVERSION USES_CONVERSION_EX USES_ATL_SAFE_ALLOCA DECLARE_IUNKNOWN Q_OBJECT Q_GADGET Q_NAMESPACE
    END_CATCH END_CATCH_ALL END_TRY
  `),
);

/** Macros that govern the statement after them as a loop does. */
export function isLoopMacro(name: string): boolean {
  return /for_?each|(^|_)forever$/i.test(name);
}

/** Whether the macro opens a message map, a COM map or the like, whose entries are macros too. */
export function isMapOpener(name: string): boolean {
  return /^BEGIN_\w*(MAP|TABLE|PROPPAGEIDS|PROPSET|PROPERTY_SET|BINDING)/.test(name);
}

export function isMapCloser(name: string): boolean {
  return /^END_\w*(MAP|TABLE|PROPPAGEIDS|PROPSET|PROPERTY_SET|BINDING)/.test(name);
}

/** MFC's exception macros. A handler's arguments are a class and a name, or a name alone for any `CException`. */
export const mfcHandlers = new Set(words("CATCH AND_CATCH CATCH_ALL AND_CATCH_ALL"));
export const mfcTryEnders = new Set(words("END_CATCH END_CATCH_ALL END_TRY"));

/** Macros that give a literal its character type. */
export const literalMacros = new Map<string, "tchar" | "wide">([
  ["_T", "tchar"],
  ["__T", "tchar"],
  ["TEXT", "tchar"],
  ["_TEXT", "tchar"],
  ["__TEXT", "tchar"],
  ["OLESTR", "wide"],
]);

/** Library macros that rules look for by name, and that stay as written even where their definition is in sight. */
export function isKeptByName(name: string): boolean {
  return standaloneMacros.has(name) || accessAfterMacro.has(name) || mfcHandlers.has(name) || name === "TRY";
}
