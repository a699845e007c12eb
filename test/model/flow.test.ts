import { describe, expect, test } from "vitest";
import { accessOf } from "../../server/src/model/access";
import { valueOf, writesReaching } from "../../server/src/model/flow";
import { textOf } from "../../server/src/syntax/walk";
import { marked } from "../support/project";

const prelude = `
  struct S { int v; int get() const; void set(); };
  void byValue(int); void byReference(int&); void byPointer(int*); void reads(const int*); bool c();
  #define BUMP ++x
`;
const inFunction = (code) => marked(`${prelude}void f(int p) { ${code} }`);

describe("the values that reach a use", () => {
  test.each([
    ["int x = 1; x = 2; «x»;", ["2"]],
    ["int x = 1; if (c()) x = 2; «x»;", ["1", "2"]],
    ["int x = 1; if (c()) x = 2; else x = 3; «x»;", ["2", "3"]],
    ["int x = 1; if (c()) { x = 2; return; } «x»;", ["1"]],
    ["int x = 1; if (c()) { x = 2; throw 0; } «x»;", ["1"]],
    ["int x = 1; if (c()) { x = 2; exit(1); } «x»;", ["1"]],
    ["int x = 1; while (c()) { «x»; x = 2; }", ["1", "2"]],
    ["int x = 1; do { «x»; x = 2; } while (0);", ["1"]],
    ["int x = 1; for (;;) { x = 2; if (c()) break; x = 3; } «x»;", ["2"]],
    ["int x = 1; switch (p) { case 0: x = 2; case 1: x = 3; break; } «x»;", ["1", "3"]],
    ["int x = 1; switch (p) { case 0: x = 2; break; default: x = 3; } «x»;", ["2", "3"]],
    ["int x = 1; if (c()) goto end; x = 2; end: «x»;", ["1", "2"]],
    ["int x = 1; try { x = 2; c(); x = 3; } catch (...) { «x»; }", ["1", "2", "3"]],
    ["int x = 1; c() && (x = 2); «x»;", ["1", "2"]],
    ["int x = 1; if (c() && (x = 2)) «x»;", ["2"]],
    ["int x = 1; byValue(x); reads(&x); «x»;", ["1"]],
    ["int x = 1; byPointer(&x); «x»;", ["1", "lend"]],
    ["int x = 1; BUMP; «x»;", ["1", "lend"]],
    ["«p»;", ["declare"]],
    ["int x = 1; int* q = &x; «x»;", undefined],
    ["int x = 1; auto g = [&] { x = 2; }; «x»;", undefined],
    ["static int x = 1; «x»;", undefined],
  ])("%s", (code, expected) => {
    const { model, node } = inFunction(code);
    const writes = writesReaching(model, model.variableOf(node), node);
    expect(writes?.map(({ value, access }) => (value ? textOf(value) : access)).sort()).toEqual(expected);
  });

  test("a value is followed through copies", () => {
    const { model, node } = inFunction("int x = p + 1; int y; y = x; «y»;");
    expect(textOf(valueOf(model, node))).toBe("p + 1");
  });

  test("a chain of 5,000 else-ifs", () => {
    const { model, node } = inFunction(`int x = 1; ${"if (c()) c(); else ".repeat(5000)} «x»;`);
    expect(textOf(valueOf(model, node))).toBe("1");
  });
});

describe("what a use does to its object", () => {
  test.each([
    ["byValue(«p»);", "read"],
    ["int a[2]; a[«p»] = 0;", "read"],
    ["int* q; *«q» = 0;", "read"],
    ["S* s; «s»->set();", "read"],
    ["S s; «s».get();", "read"],
    ["const int& r = «p»;", "read"],
    ["std::cout << «p»;", "read"],
    ["int a[2]; reads(«a»);", "read"],
    ["«p» = 1;", "assign"],
    ["«p» += 1;", "modify"],
    ["S s; «s».v = 1;", "modify"],
    ["S s; «s».set();", "modify"],
    ["int a[2]; «a»[0] = 1;", "modify"],
    ["std::map<int, int> m; byValue(«m»[1]);", "modify"],
    ["byReference(«p»);", "lend"],
    ["unknown(«p»);", "lend"],
    ["std::cin >> «p»;", "lend"],
    ["int a[2]; byPointer(«a» + 1);", "lend"],
    ["int& r = «p»;", "alias"],
    ["auto& r = «p»;", "alias"],
    ["int a[2]; int* q = «a»;", "alias"],
  ])("%s", (code, expected) => {
    const { model, node } = inFunction(code);
    expect(accessOf(model, node)).toBe(expected);
  });
});
