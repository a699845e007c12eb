// rules: hidden-virtual
#include <string>
typedef int Number;
struct Base {
  virtual int size() const;
  virtual int grow();
  virtual int count() const;
  virtual int peek();
  virtual long width() const;
  virtual int quiet() const noexcept;
  virtual void name(const std::string& text);
  virtual void title(const std::string& text);
  virtual void print(const char* text);
  virtual void scale(double factor);
  virtual void put(int);
  virtual void add(int);
  virtual void same(const int);
  virtual void mixed(int);
  void mixed(double);
  void plain(int);
};

struct Derived : Base {
  int size() { return m_size; }  // expect: hidden-virtual unsafe
  int grow() const;  // expect: hidden-virtual unsafe
  int count() { return ++m_size; }  // expect: hidden-virtual nofix
  int peek() const { return m_size; }  // expect: hidden-virtual nofix
  int width() { return m_size; }  // expect: hidden-virtual nofix
  int quiet() { return m_size; }  // expect: hidden-virtual nofix
  void name(std::string text);  // expect: hidden-virtual nofix
  void title(std::string& text) { m_size = text.size(); }  // expect: hidden-virtual unsafe
  void print(char* text) { text[0] = 0; }  // expect: hidden-virtual nofix
  virtual void scale(float factor);  // expect: hidden-virtual nofix
  void put(int);
  void put(double);
  using Base::add;
  void add(double);
  void same(Number);
  void mixed(double);
  void plain(double);
  int m_size;
};
int Derived::grow() const { return m_size; }
int look(const Derived& derived) { return derived.peek(); }

struct Further : Derived { void scale(float factor); };
template <class T> struct Generic : Base { void put(T); };

struct Cell { int row, column; };
struct View { virtual bool isChosen(const Cell& cell) const; };
struct ListView : View { bool isChosen(unsigned row); };

struct ITasks { virtual bool move(int task, unsigned place) = 0; };
struct ITasks2 : ITasks { virtual bool move(int task, const char* place) = 0; };

struct Stream {
  virtual void write(const void* bytes, int count, int timeout = 0);
  virtual void write(const Cell& cell, int timeout);
};
struct NiceStream : Stream { virtual void write(const void* bytes, int count); };  // expect: hidden-virtual nofix
