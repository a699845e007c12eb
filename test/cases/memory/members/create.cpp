#include "buffer.h"
#include <string.h>

Buffer::Buffer(int size) : m_bytes(new char[size]), m_counts(new int[size]), m_right(new char[size]) {}
Buffer::Buffer(Buffer&& other) : m_bytes(other.m_bytes) { other.m_bytes = nullptr; }
void Buffer::rename(const char* name) { this->m_name = strdup(name); }
void Buffer::attach(int* counts) { m_counts = counts; }

Packet makePacket(int size) {
  Packet packet;
  packet.payload = new char[size];
  return packet;
}
