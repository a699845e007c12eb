#include "translate.h"
void unlisted() { _set_se_translator(translate); }
