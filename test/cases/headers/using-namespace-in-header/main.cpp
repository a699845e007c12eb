#include "names.h"
using namespace std;
namespace inner {
#include "pasted.h"
}
