struct Late {};  // expect: missing-include-guard safe
