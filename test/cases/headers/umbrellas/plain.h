#pragma once
#include <list>  // expect: unused-include unsafe

typedef int Count;
