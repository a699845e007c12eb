// A point on the screen.
struct Described {};  // expect: missing-include-guard safe
