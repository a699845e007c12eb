#include "translate.h"
#include "shared.h"
void always() { _set_se_translator(translate); }
