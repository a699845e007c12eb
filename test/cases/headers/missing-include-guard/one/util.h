struct UtilOne {};  // expect: missing-include-guard safe
