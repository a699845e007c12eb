int twice(int value) { return value * 2; }  // expect: missing-include-guard safe
