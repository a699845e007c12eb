#pragma once
#include "translate.h"
inline void installPrivate() { _set_se_translator(translate); }  // expect: se-translator-without-eha
