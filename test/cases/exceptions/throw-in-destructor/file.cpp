#include "file.h"

bool full();

void File::flush() { if (full()) throw DiskFull(); }
void File::close() { flush(); }
void File::quietClose() { try { close(); } catch (const std::exception&) {} }
void File::sync() noexcept { flush(); }
void File::seek(int) {}
void File::seek(const char*) { throw DiskFull(); }

File::~File()
{
    sync();
    close();  // expect: throw-in-destructor unsafe
    seek(0);
}

Transaction::~Transaction() noexcept(false) { throw DiskFull(); }
