#include "buffer.h"

Buffer::~Buffer() {
  delete m_bytes;  // expect: mismatched-deallocation safe
  delete[] m_name;  // expect: mismatched-deallocation safe
  if (m_counts) delete m_counts;  // expect: mismatched-deallocation unsafe
  delete[] m_right;
  delete[] m_inline;  // expect: mismatched-deallocation unsafe
}

void Buffer::grow(int size) {
  char* old = m_bytes;
  m_bytes = new char[size];
  delete old;  // expect: mismatched-deallocation safe
}

void discard(Packet* packet) {
  delete packet->payload;  // expect: mismatched-deallocation safe
}
