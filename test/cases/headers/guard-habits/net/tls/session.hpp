struct Session {};  // expect: missing-include-guard safe
