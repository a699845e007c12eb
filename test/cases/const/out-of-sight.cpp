// rules: const-cast-instead-of-mutable const-method-leaks-pointer
// does-not-compile: the writer's header is out of sight
#include <sdk/writer.h>

struct Id { int high, low; };

class Button {
public:
  struct Impl;
  struct Style { int width; };
  ~Button();
  void store(Writer* out) const { out->write((Id&)m_id); }
  void renumber() const { ((Id&)m_id).low = 0; }  // expect: const-cast-instead-of-mutable
  int width() const { return ((Button*)this)->m_pen.GetWidth(); }
  Impl* impl() const { return m_impl; }
  Style* style() const { return m_style; }  // expect: const-method-leaks-pointer

private:
  Id m_id;
  Pen m_pen;
  Impl* m_impl;
  Style* m_style;
};

struct Button::Impl { int state; };

Button::~Button() {
  delete m_impl;
  delete m_style;
}
