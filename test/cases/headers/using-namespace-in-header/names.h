#pragma once
#include <chrono>
#include <functional>
#include <string>
using namespace std;  // expect: using-namespace-in-header nofix
using namespace ::std::chrono;  // expect: using-namespace-in-header nofix
extern "C++" { using namespace std; }  // expect: using-namespace-in-header nofix
namespace { using namespace std; }  // expect: using-namespace-in-header nofix
using namespace std::literals;
using namespace std::chrono_literals;
using namespace std::placeholders;
using std::string;
namespace own { using namespace std; }
inline void local() { using namespace std; }
#ifndef OWN_NO_AUTOMATIC_NAMESPACE
using namespace own;
#endif
