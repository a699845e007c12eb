struct Button {};  // expect: missing-include-guard safe
