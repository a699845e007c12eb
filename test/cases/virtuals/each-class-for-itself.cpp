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

struct Socket {
  virtual ~Socket() { shut(); }
  virtual void shut();
};

struct Forwarder : Socket {
  void shut() override { Socket::shut(); }
};

#define DECLARE_COUNTING int addRef() override { return 1; }

struct Counted {
  virtual int addRef() = 0;
};

struct Provider : Counted {
  Provider() { addRef(); }
  DECLARE_COUNTING
};

struct Unfinished : Counted {
  Unfinished() { addRef(); }  // expect: virtual-call-in-constructor nofix
};

struct Hash {
  Hash() { reset(); }
  virtual void reset() { state = 1; }
  int state;
};

struct ShortHash : Hash {
  ShortHash() { reset(); }
  void reset() override { state = 2; }
};
