struct Tuned { int all[TUNED_COUNT]; };  // expect: missing-include-guard safe
