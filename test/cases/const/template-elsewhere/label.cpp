#include "blank.h"

class Label {
  char m_text[8];

public:
  char* chars() const { return (char*)m_text; }  // expect: const-method-leaks-pointer nofix
};

void reset(Label& label) { blank(label); }
