#include "translate.h"
void managed() { _set_se_translator(translate); }
