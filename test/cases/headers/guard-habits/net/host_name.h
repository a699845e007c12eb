// Copyright the authors.
struct HostName {};  // expect: missing-include-guard safe
