#pragma once
#include <map>

typedef int Id;
