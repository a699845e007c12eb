#pragma once
#define GARAGE_LEVELS 2
