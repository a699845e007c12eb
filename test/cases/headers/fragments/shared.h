struct Shared {};  // expect: missing-include-guard safe
