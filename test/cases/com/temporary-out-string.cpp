// rules: com-out-parameter-allocator dangling-conversion
#include <atlbase.h>

struct Printer : IUnknown {
  STDMETHOD(get_Model)(BSTR* model) {
    *model = CComBSTR(L"L-1");  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }

private:
  void helper(BSTR* model) {
    *model = CComBSTR(L"L-1");  // expect: dangling-conversion
  }
};
