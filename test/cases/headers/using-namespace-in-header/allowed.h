#pragma once
namespace forms {}
namespace graphics {}

#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wheader-hygiene"
using namespace forms;
#pragma clang diagnostic pop
#pragma clang diagnostic ignored "-Wshadow"
using namespace graphics;  // expect: using-namespace-in-header nofix
