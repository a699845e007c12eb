// rules: hidden-virtual
// does-not-compile: its library is out of sight, which is the point
#include <vendor/all.h>

struct View {
  virtual void setTitle(const Text& title);
  virtual void select(REFKEY key);
  virtual void resize(Extent extent);
};

struct Panel : View {
  void setTitle(Text title);  // expect: hidden-virtual nofix
  void select(const REFKEY& key);
  void resize(Size extent);
};
