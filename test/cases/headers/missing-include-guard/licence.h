/*
 * Copyright the authors.
 */
struct Licensed {};  // expect: missing-include-guard safe
