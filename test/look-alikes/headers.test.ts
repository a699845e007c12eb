import { testLookAlikes } from "../support/cases";

const parts = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`p${n}.h`, "#pragma once\n"]));
const includesOfParts = Object.keys(parts).map((name) => `#include "${name}"\n`);

testLookAlikes("missing-include", {
  "a part of an umbrella header": {
    ...parts,
    "kit.h": `#pragma once\n#include <string>\n«¦${includesOfParts.join("")}»#include "name.h"\n`,
    "name.h": "#pragma once\nstd::string name();\n",
  },
  "a header that another pastes below its own code": {
    "kit.h": '#pragma once\n#include <string>\n«¦struct Kit {};\n»#include "name.h"\n',
    "name.h": "#pragma once\nstd::string name();\n",
  },
  "a name that a stream buffer's own interface has": {
    "a.h": "#pragma once\n«¦#include <streambuf>»\nstd::streamsize count();\n",
  },
});

testLookAlikes("broken-include-guard", {
  "a header of defaults": {
    "limits.h": "#ifndef LIMITS_H\n#ifndef MOST\n#define MOST 4\n#endif\n«struct Limits {};¦»\n#endif\n",
  },
});

testLookAlikes("missing-include-guard", {
  "a test's fixture that one source includes": {
    "fixture.h": "#include <«vector¦gtest/gtest.h»>\nstruct Fixture {};\n",
    "a.cpp": '#include "fixture.h"\n',
  },
});

testLookAlikes("unused-include", {
  "a header that only checks the build": {
    "checks.h": "#pragma once\n#define WIDTH 8\n«¦#if SMALL\n#error Too small\n#endif\n»",
    "a.h": '#pragma once\n#include "checks.h"\nstruct A {};\n',
  },
});
