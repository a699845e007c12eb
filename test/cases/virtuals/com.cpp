// rules: virtuals
#include <unknwn.h>

struct IGauge : IUnknown {
  STDMETHOD(Read)(long* value) = 0;
  STDMETHOD_(void, Reset)() = 0;
};

DECLARE_INTERFACE_(IDial, IUnknown) {
  STDMETHOD_(ULONG, AddRef)(THIS) PURE;
  STDMETHOD(Turn)(THIS_ int steps) PURE;
};

struct IPlugin {
  virtual void Run() = 0;
  virtual void Release() = 0;
};

class Gauge : public IGauge {
public:
  STDMETHOD(QueryInterface)(REFIID id, void** result);  // expect: missing-override safe
  STDMETHODIMP_(ULONG) AddRef();  // expect: missing-override safe
  STDMETHOD_(ULONG, Release)() {  // expect: missing-override safe
    delete this;
    return 0;
  }
  STDMETHOD(Read)(LONG* value);  // expect: missing-override safe
};

void drop(IGauge* gauge) {
  delete gauge;  // expect: delete-through-base nofix
}
