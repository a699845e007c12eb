#include "translate.h"
void excluded() { _set_se_translator(translate); }
