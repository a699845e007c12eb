#pragma once
#include <string>
std::string honk();
