#include <vector>

#include "../car.h"

std::list<std::string> labels;
Radio demonstration;
