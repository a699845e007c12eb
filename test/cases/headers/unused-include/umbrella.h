#pragma once
#include "horn.h"
#include "radio.h"
