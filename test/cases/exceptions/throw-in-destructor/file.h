#pragma once
#include <stdexcept>

struct DiskFull : std::runtime_error { DiskFull(); };

class File {
public:
  ~File();
  void flush();
  void close();
  void quietClose();
  void sync() noexcept;
  void seek(int);
  void seek(const char*);
};

struct Transaction {
  ~Transaction() noexcept(false);
};
