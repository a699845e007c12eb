#pragma once
#include "horn.h"

std::string plate();
