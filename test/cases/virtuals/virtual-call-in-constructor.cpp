// rules: virtual-call-in-constructor
struct Base {
  Base(Base& other) : m_size(measure()) {  // expect: virtual-call-in-constructor unsafe
    open();  // expect: virtual-call-in-constructor unsafe
    this->open();  // expect: virtual-call-in-constructor unsafe
    (*this).open();  // expect: virtual-call-in-constructor unsafe
    load();  // expect: virtual-call-in-constructor nofix
    prepare();  // expect: virtual-call-in-constructor nofix
    prepareIfReady();
    Base::open();
    other.open();
    open(1);
    neverOverridden();
    auto later = [this] { open(); };
  }
  virtual ~Base();
  virtual void open();
  void open(int);
  virtual int measure();
  virtual void load() = 0;
  virtual void neverOverridden();
  void prepare() { load(); }
  void prepareIfReady() { if (m_size > 0) load(); }
  int m_size;
};

Base::~Base() { open(); }  // expect: virtual-call-in-constructor unsafe

struct Middle : Base {
  Middle(Base& other) : Base(other) {
    measure();  // expect: virtual-call-in-constructor unsafe
    open();
    load();
  }
  void open() final;
  void load() override;
};

struct Leaf final : Middle {
  Leaf(Base& other) : Middle(other) { measure(); }
  int measure() override;
};
