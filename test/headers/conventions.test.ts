import { expect, test } from "vitest";
import { findingsIn } from "../support/cases";

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const unguarded = (count, folder) => many(count, (n) => [`${folder}/u${n}.h`, `struct U${n} {};\n`]);
const guarded = (count, folder) => many(count, (n) => [`${folder}/g${n}.h`, `#pragma once\nstruct G${n} {};\n`]);
const countIn = (files, rule) => findingsIn(files, { select: [rule] }).length;

test.for([
  ["a few unguarded headers are slips", unguarded(29, "app"), 29],
  ["a tree without guards has a convention", { ...unguarded(20, "app"), ...unguarded(10, "app/net") }, 0],
  ["many guards beside them show that it has none", { ...unguarded(30, "app"), ...guarded(15, "app") }, 30],
  ["the convention ends with its tree", { ...unguarded(30, "lib"), ...guarded(30, "app"), ...unguarded(1, "app") }, 1],
])("%s", ([, files, count]) => {
  expect(countIn(files, "missing-include-guard")).toBe(count);
});

test("a header that refuses all but its library's own includers needs no guard", () => {
  const part = `#if !defined(KIT_INSIDE) && !defined(KIT_BUILD)\n#error "Include kit.h"\n#endif\nstruct Part {};\n`;
  const kit = `#pragma once\n#define KIT_INSIDE\n#include "part.h"\n`;
  expect(countIn({ "part.h": part, "kit.h": kit }, "missing-include-guard")).toBe(0);
  expect(countIn({ "part.h": part }, "missing-include-guard")).toBe(1);
});

test.for([
  [30, 0, 0],
  [30, 40, 1],
  [5, 0, 1],
])("a header with %i users beside %i other files has %i unused includes", ([users, others, count]) => {
  const files = {
    "base.h": "#pragma once\n#include <vector>\nstruct Base {};\n",
    ...many(users, (n) => [`user${n}.cpp`, '#include "base.h"\n']),
    ...guarded(others, "other"),
  };
  expect(countIn(files, "unused-include")).toBe(count);
});
