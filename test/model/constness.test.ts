import { describe, expect, test } from "vitest";
import { objectNeededBy } from "../../server/src/model/constness/const-methods";
import { ownedMemberBehind } from "../../server/src/model/constness/exposed-members";
import { marked } from "../support/project";

const members = `int n; mutable int hits; int* cells; int* borrowed; char* text; std::vector<int> list;
  std::map<int, int> table; std::unique_ptr<int> one; const std::unique_ptr<A> next;
  ~A() { delete[] cells; } Unseen box; int peek() const; void poke();`;

describe("what a method needs of its object, bitwise and logically", () => {
  test.each([
    ["return 1;", "none", "none"],
    ["return n + peek() + list[0];", "const", "const"],
    ["return table.find(1)->second;", "const", "const"],
    ["return *cells;", "const", "const"],
    ["return *cells = 1;", "const", "writable"],
    ["return *one = 1;", "const", "writable"],
    ["next->poke(); return 1;", "const", "writable"],
    ["return next->peek();", "const", "const"],
    ["return ++hits;", "const", "writable"],
    ["operator=(A()); return n;", "writable", "writable"],
    ["return box.right - box.left + 1;", "const", "const"],
    ["char* rest = box.bytes + n; return 1;", "writable", "writable"],
    ["return ++n;", "writable", "writable"],
    ["return table[1];", "writable", "writable"],
    ["poke(); return 1;", "writable", "writable"],
    ["return unseen(n);", "writable", "writable"],
    ["for (int& each : list) each = 0; return 1;", "writable", "writable"],
  ])("%s", (code, ...answers) => {
    const { model, node } = marked(`struct A { ${members} int «f»() { ${code} } };`);
    expect(["bitwise", "logical"].map((constness) => objectNeededBy(model, node.parent, constness))).toEqual(answers);
  });
});

describe("the member whose own memory a pointer leads into", () => {
  test.each([
    ["text + 1", "text"],
    ["&cells[2]", "cells"],
    ["one.get()", "one"],
    ["(int*)list.data()", "list"],
    ["borrowed", undefined],
    ["other.cells", undefined],
  ])("%s", (pointer, member) => {
    const { model, node } = marked(`class A { ${members} void* f(A& other) const { return «${pointer}»; } };`);
    expect(ownedMemberBehind(model, node)?.name.text).toBe(member);
  });

  test("a public pointer, through which anyone can write, has none", () => {
    const { model, node } = marked(`struct A { ${members} void* f() const { return «&cells[2]»; } };`);
    expect(ownedMemberBehind(model, node)).toBeUndefined();
  });
});
