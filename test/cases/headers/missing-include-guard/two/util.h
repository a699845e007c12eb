struct UtilTwo {};  // expect: missing-include-guard safe
