#include "private.h"
#include "shared.h"

void never() {
#ifdef _DEBUG
  _set_se_translator(translate);  // expect: se-translator-without-eha
#endif
#ifdef TRANSLATE_FAULTS
  _set_se_translator(translate);
#endif
}
