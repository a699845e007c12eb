#pragma once
#ifdef WITH_TOOLKIT
#include <toolkit/all.hpp>
#endif

std::vector<int> levels();
