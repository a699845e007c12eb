#pragma once
#include <cstddef>

namespace ATL {}
namespace Gdiplus {}

using namespace ATL;
using namespace Gdiplus;
using namespace std;  // expect: using-namespace-in-header nofix
