// rules: virtual-call-in-constructor
void hangUp(int line);

struct Socket {
  virtual ~Socket() { close(); }
  virtual void close() { hangUp(0); }
  void destroy() {
    close();
    delete this;
  }
};
struct Modem : Socket { void close() override { hangUp(1); } };

struct Port {
  virtual ~Port() { shutDown(); }
  virtual void shutDown() { hangUp(0); }
};
struct SerialPort : Port { void shutDown() override { hangUp(1); } };
void restart(Port* port) { port->shutDown(); }

struct Counted {
  Counted() { AddRef(); }
  virtual ~Counted();
  virtual unsigned AddRef() { return 1; }
};
struct Source : Counted {
  unsigned AddRef() override { return ++m_count; }
  unsigned m_count = 1;
};

struct Device {
  virtual ~Device() { closeAll(); }
  virtual void closeAll() { hangUp(0); }
  bool isOpen() const;
};
struct File : Device {
  void closeAll() override {
    if (!isOpen()) return;
    m_size = 0;
    Device::closeAll();
  }
  int m_size = 0;
};

struct Named {
  virtual ~Named();
  virtual int id() const = 0;
};
struct Function : virtual Named {};
struct WithId : virtual Named { int id() const override { return 1; } };
struct Polynomial : virtual Function, WithId { Polynomial() { hangUp(id()); } };

struct Record {
  Record() {}
  explicit Record(int line) { load(line); }
  virtual ~Record();
  virtual void load(int line) { hangUp(line); }
};
struct Unit : Record {
  Unit() {}
  void load(int line) override { m_line = line; }
  int m_line;
};
