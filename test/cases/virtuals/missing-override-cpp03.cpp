// rules: missing-override non-virtual-destructor
// std: c++03
struct Base { virtual void run(); };  // expect: non-virtual-destructor unsafe
struct Derived : Base { void run(); };
