#include "larger.h"
