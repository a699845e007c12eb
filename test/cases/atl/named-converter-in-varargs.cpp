// rules: atl-converter-in-varargs
// does-not-compile: g++ refuses to copy a named converter into '...'
#include <atlbase.h>
#include <stdio.h>

struct Page {
  CW2A name;
  void print() { printf("%s", this->name); }  // expect: atl-converter-in-varargs safe
};

void passed(const wchar_t* w, const CW2A* pointed) {
  CW2A named(w);
  printf("%d %s", 1, named);  // expect: atl-converter-in-varargs safe
  printf("%s", *pointed);  // expect: atl-converter-in-varargs safe
}
