// rules: com-out-parameter-allocator
#include <atlbase.h>
#include <objbase.h>
#include <stdlib.h>
#include <string>

struct INamed : IUnknown { virtual HRESULT Name(LPWSTR* name) = 0; };

class Printer : public INamed {
public:
  STDMETHOD(get_Model)(BSTR* model) {
    *model = L"L-1";  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(get_Serial)(BSTR* serial) {
    wchar_t buffer[16] = L"1";
    *serial = buffer;  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(get_Title)(BSTR* title) {
    *title = const_cast<BSTR>(m_title.c_str());  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(get_Blank)(int length, BSTR* blank) {
    wchar_t* made = new wchar_t[length + 1];
    *blank = made;  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(GetPort)(LPOLESTR* port) {
    *port = (LPOLESTR)malloc(16);  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(GetTray)(const char* narrow, LPOLESTR* tray) {
    USES_CONVERSION;
    *tray = A2OLE(narrow);  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(GetBin)(const char* narrow, LPOLESTR* bin) {
    *bin = CA2W(narrow);  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }

  STDMETHOD(get_Owner)(BSTR* owner) {
    *owner = m_owner;  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  HRESULT __stdcall get_Label(BSTR* label) {
    label[0] = &m_title[0];  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  STDMETHOD(GetSide)(int side, LPOLESTR* name) {
    switch (side) {
      case 0:
        *name = L"front";  // expect: com-out-parameter-allocator unsafe
        break;
      default:
        *name = new wchar_t[1]();  // expect: com-out-parameter-allocator nofix
    }
    return S_OK;
  }
  STDMETHOD(get_Class)(REFCLSID id, BSTR* text) {
    return StringFromCLSID(id, text);  // expect: com-out-parameter-allocator nofix
  }

  STDMETHOD(TakeOwner)(BSTR* owner) {
    *owner = m_owner;
    m_owner = NULL;
    return S_OK;
  }
  STDMETHOD(GetClass)(REFCLSID id, LPOLESTR* text) { return StringFromCLSID(id, text); }
  STDMETHOD(GetByOwnAgreement)(LPWSTR* text) {
    *text = (LPWSTR)LocalAlloc(LPTR, 2);
    return S_OK;
  }
  STDMETHOD(GetRight)(LPOLESTR* task, BSTR* basic, LPCWSTR* borrowed) {
    *task = NULL;
    *task = (LPOLESTR)CoTaskMemAlloc(2);
    *basic = SysAllocString(L"a");
    *borrowed = L"lent";
    return S_OK;
  }

private:
  HRESULT Name(LPWSTR* name) override {
    *name = SysAllocString(L"Laser");  // expect: com-out-parameter-allocator unsafe
    return S_OK;
  }
  HRESULT Helper(LPOLESTR* text) { *text = new wchar_t[2]; return S_OK; }
  STDMETHODIMP MarkedHelper(LPOLESTR* text) { *text = new wchar_t[2]; return S_OK; }
  ~Printer() { SysFreeString(m_owner); }
  std::wstring m_title;
  BSTR m_owner;
};

HRESULT plainFunction(LPOLESTR* text) { *text = new wchar_t[2]; return S_OK; }
