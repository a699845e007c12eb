struct ChildView {};  // expect: missing-include-guard safe
