#pragma once
#include <iosfwd>

std::ostream& print(std::ostream& out, std::istringstream& in);
