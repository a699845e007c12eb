#include "codec.h"
#include "disk/disk.h"
#include "hash.h"
#include "net/types.h"
#include "old/codec.h"
#include "old/hash.h"
#ifdef _WIN32
#include "clock-win.h"
#else
#include "clock-posix.h"
#endif
