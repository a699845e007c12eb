#include "translate.h"

void install() {
  _set_se_translator(translate);  // expect: se-translator-without-eha nofix
#ifdef _MSC_VER
  ::_set_se_translator(translate);  // expect: se-translator-without-eha
#endif
#ifdef _DEBUG
  _set_se_translator(translate);
#endif
}

void uninstall() { _set_se_translator(NULL); }
