import { testLookAlikes } from "../support/cases";

testLookAlikes("com-out-parameter-allocator", {
  "a BSTR* that is spelled out": `struct Reader : IReader {
    STDMETHOD(Name)(«LPWSTR¦wchar_t*»* name) { *name = SysAllocString(L"a"); return S_OK; } };`,
});
