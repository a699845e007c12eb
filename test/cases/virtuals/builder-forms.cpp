// rules: virtual-call-in-constructor
// does-not-compile: it is C++Builder's dialect
struct Explorer : TForm {
  __fastcall Explorer() { Restore(); }
  virtual void __fastcall Restore();
};

struct Commander : Explorer {
  virtual void __fastcall Restore();
};

struct Plain {
  Plain() { Restore(); }  // expect: virtual-call-in-constructor
  virtual void Restore();
};

struct Fancy : Plain {
  void Restore() override;
};
