// rules: method-could-be-const
// With `const`, the plain overload would lose its call to the template, which then calls itself with no arguments.
struct Gate {
  bool isPressed(int key) { return key == last; }  // expect: method-could-be-const nofix
  template <class... Keys>
  bool isPressed(int key, Keys... others) { return isPressed(key) && isPressed(others...); }
  int last;
};

bool both(Gate& gate) { return gate.isPressed(1, 2); }
