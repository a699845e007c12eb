#include <algorithm>
#include <cstdint>
#include <cstring>
#include <deque>
#include <list>
#include <memory>
#include <sstream>
#include <vector>

#include "bare.h"
#include "c-style.h"
#include "first-uses.h"
#include "newer.h"
#include "own-names.h"
#include "provided.h"
#include "shared-with-c.h"
#include "streams.h"
#include "unknown.h"
#include "toolkit.h"
#include "add-on.h"

namespace table {
#include "pasted.h"
}
