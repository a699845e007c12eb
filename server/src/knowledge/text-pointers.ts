/** Library classes that keep a copy of their text and free it when they die. */
export const owningStrings: ReadonlySet<string> = new Set([
  "std::basic_string",
  "std::filesystem::path",
  "ATL::CStringT",
  "ATL::CComBSTR",
  "_bstr_t",
]);

/** Those of them whose copies share one buffer, which the last copy frees. */
export const countedStrings: ReadonlySet<string> = new Set(["ATL::CStringT", "_bstr_t"]);

/** Whether a library method that returns a `CString` returns a copy of one that its object keeps. */
export function returnsStoredString(name: string): boolean {
  return name === "GetRoot";
}

/** Whether a method of `CString`, or a function of MFC that is given one, writes characters into it. */
export function fillsString(name: string): boolean {
  return /^(Format|Append|Make|Trim|Replace|LoadString|ReadString|GetBuffer|SetString|Insert|AfxFormatString|Get(Window|DlgItem|LB)Text)/.test(
    name,
  );
}

/** The members of the owning strings that point at their text. */
export const textAccessors: ReadonlySet<string> = new Set(
  "c_str data GetString GetBuffer GetBufferSetLength GetBSTR m_psz m_str".split(" "),
);

/** Classes without a sketch that copy the text that they are given. */
export function copiesText(className: string): boolean {
  return /(^|::)(CComVariant|COleVariant|_variant_t|variant_t|CAtlString[AW]?|CPath[AW]?|path|QString)$/.test(
    className,
  );
}

export const textViews: ReadonlySet<string> = new Set(["std::basic_string_view"]);

/** The methods by which standard, MFC and ATL containers take an element. */
export const insertingMethods: ReadonlySet<string> = new Set(
  `push_back push_front push emplace_back emplace_front emplace emplace_hint try_emplace insert insert_or_assign assign
  Add AddHead AddTail InsertAt InsertBefore InsertAfter SetAt SetAtGrow`.split(/\s+/),
);

/** Whether a platform function returns a pointer into its first argument. */
export function returnsPartOfArgument(name: string): boolean {
  return /^((str|wcs|_tcs|_mbs)(r?chr|str|pbrk|inc)|w?memchr|(Path(Find(FileName|Extension|NextComponent)|SkipRoot|GetArgs)|StrR?ChrI?|StrStrI?|CharNext)[AW]?)$/.test(
    name,
  );
}

/** Whether a platform function returns new memory, or its destination, and so nothing of the text that it reads. */
export function returnsCopy(name: string): boolean {
  return /dup[AW]?$|Alloc|2BSTR$|^ConvertStringToBSTR$|^ConvertBSTRToString$|(cpy|cat)n?[AW]?$/i.test(name);
}

/** Whether a platform function writes to its first argument. */
export function writesFirstArgument(name: string): boolean {
  return /^(_?l?(str|wcs|tcs|mbs)(n?cpy|n?cat|upr|lwr|rev|n?set|tok)|Char(Upper|Lower)|StringC(ch|b)(Copy|Cat|Printf)|Path(Remove|Strip|Append|Add|Rename|Unquote)|w?mem(set|cpy|move))/.test(
    name,
  );
}

/** Whether a platform function or class uses a pointer after it has returned. */
export function keepsArgument(name: string): boolean {
  return /^(putenv|(str|wcs|_tcs)tok(_s)?|setv?buf|CreateThread|_beginthread(ex)?|AfxBeginThread|QueueUserWorkItem|Post(Thread)?Message[AW]?|SetWindowLong(Ptr)?[AW]?|SetProp[AW]?|SetItemData(Ptr)?|TlsSetValue|thread|async|bind)$/.test(
    name,
  );
}

/** Whether the name of a function that cannot be read suggests that it holds on to what it is given. */
export function soundsLikeKeeping(name: string): boolean {
  return /^(keep|remember|retain|hold|store|stash|attach|adopt|enqueue|defer)/i.test(name);
}

/** Functions that return an object with their arguments in it. */
export const wrappingFunctions: ReadonlySet<string> = new Set(
  "make_pair make_tuple make_shared make_unique make_optional move forward min max".split(" "),
);

/** The Windows SDK names the string pointers in its structures so: `pszText`, `lpstrTitle`, `lpszClassName`. */
export function isSdkPointerField(name: string): boolean {
  return /^(l?pc?[wt]?sz|lpstr)[A-Z]|^lp(File|Verb|Parameters|Directory)$|^dwTypeData$/.test(name);
}

/** The member of a `VARIANT` that holds its string, which `VariantClear` frees. */
export const variantString = "bstrVal";

/** Functions that free the block that they are given. */
export const freeingFunctions: ReadonlySet<string> = new Set(
  "free _aligned_free CoTaskMemFree SysFreeString LocalFree GlobalFree HeapFree".split(" "),
);

/** Whether a platform function, method or macro takes a format and then `...`. */
export function isPrintfLike(name: string): boolean {
  return /^(_?(f|s|sn|sc|c)?[wt]?printf(_[slp])*|wn?sprintf[AW]?|StringC(ch|b)Printf[AW]?|(Append)?Format|FormatMessage|(ATL)?TRACE[1-3]?|AtlTrace2?|AfxTrace|_RPT[FW]*[1-5N]|DbgPrint)$/.test(
    name,
  );
}
