import { expect, test } from "vitest";
import { findingsIn } from "../support/cases";

const needingInclude = [
  ["string-pointer-comparison", 'inline bool isYes(const char* word) { return word == "yes"; }'],
  ["null-check-after-new", "inline int* make() { int* p = new int; if (!p) return 0; return p; }"],
  ["deprecated-auto-ptr", "inline void pass(int* p) { std::auto_ptr<int> a(p); keep(*a); std::auto_ptr<int> b(a); }"],
];

test.for(needingInclude)("%s adds no include to a file that is pasted into a namespace", ([rule, code]) => {
  const addsInclude = (use) => {
    const files = { "part.h": `#pragma once\n${code}\n`, "a.cpp": `#include <memory>\n${use}\n` };
    const findings = findingsIn(files, { select: [rule] });
    expect(findings).not.toEqual([]);
    return findings.some(({ fixes }) => fixes.some(({ edits }) => edits.some(({ text }) => text.includes("#include"))));
  };
  expect(addsInclude('#include "part.h"')).toBe(true);
  expect(addsInclude('namespace kit {\n#include "part.h"\n}')).toBe(false);
});
