#include "rally.h"

void prepare(Rally& rally) { delete rally.reserve; }
