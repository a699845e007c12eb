// rules: virtual-call-in-constructor
struct Port {
  virtual ~Port() { close(); }
  virtual void close();
};

struct SerialPort : Port {
  ~SerialPort() override { SerialPort::close(); }
  void close() override;
};

struct Stream {
  Stream() { rewind(); }          // expect: virtual-call-in-constructor unsafe
  virtual ~Stream() { close(); }  // expect: virtual-call-in-constructor unsafe
  virtual void rewind();
  virtual void close();
};

struct Careful : Stream {
  Careful() { rewind(); }
  ~Careful() override { close(); }
  void rewind() override;
  void close() override;
};

struct Careless : Stream {
  void close() override;
};
