#pragma once

class Buffer {
public:
  explicit Buffer(int size);
  Buffer(Buffer&& other);
  ~Buffer();
  void grow(int size);
  void rename(const char* name);
  void attach(int* counts);

private:
  char* m_bytes;
  char* m_name = nullptr;
  int* m_counts;
  char* m_right;
  char m_inline[8];
};

struct Packet { char* payload; };
Packet makePacket(int size);

class Either {
public:
  explicit Either(int size) : m_isArray(size > 1), m_data(size > 1 ? new char[size] : new char) {}
  ~Either() {
    if (m_isArray) delete[] m_data;
    else delete m_data;
  }

private:
  bool m_isArray;
  char* m_data;
};

class Label {
public:
  Label() : m_text("none"), m_owns(false) {}
  Label(char* text) : m_text(text), m_owns(true) {}
  ~Label() { if (m_owns) delete[] m_text; }

private:
  const char* m_text;
  bool m_owns;
};
