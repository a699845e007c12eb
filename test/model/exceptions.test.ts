import { describe, expect, test } from "vitest";
import { catches } from "../../server/src/model/exceptions/handlers";
import { escapesFrom } from "../../server/src/model/exceptions/throws";
import { describeType } from "../../server/src/model/types";
import { marked } from "../support/project";

describe("whether a handler takes an exception", () => {
  const classes = `struct A {}; struct B : A {}; class Hidden : A {}; struct Left : A {}; struct Both : B, Left {};
    struct V : virtual A {}; struct W : virtual A {}; struct Shared : V, W {}; struct Foreign : Unseen {};`;
  test.each([
    ["A", "B", true],
    ["B", "A", false],
    ["A", "Hidden", false],
    ["A", "Both", false],
    ["A", "Shared", true],
    ["A", "Foreign", undefined],
    ["long", "int", false],
    ["const A*", "B*", true],
    ["A*", "const B*", false],
    ["void*", "B*", true],
    ["std::exception", "std::filesystem::filesystem_error", true],
    ["std::logic_error", "std::range_error", false],
    ["CException*", "CMemoryException*", true],
  ])("%s, given %s", (caught, thrown, answer) => {
    const { model, node } = marked(`${classes} void «f»(${caught}, ${thrown});`);
    const [first, second] = node.parent.parameters.map((parameter) => model.declaredTypeOf(parameter));
    expect(catches(model, first, second)).toBe(answer);
  });
});

describe("what a function may throw", () => {
  const thrownBy = (source) => {
    const { model, node } = marked(source);
    return escapesFrom(model, node.parent.bodies[0]).map(({ type }) => describeType(type));
  };

  test.each([
    ["void «f»() { if (bad()) throw 1; throw 1.5; }", ["int", "double"]],
    ["void «f»() { try { throw 1; } catch (long) {} }", ["int"]],
    ["void «f»() { try { throw std::range_error(0); } catch (std::exception&) {} }", []],
    ["void «f»() { auto later = [] { throw 1; }; }", []],
    ["void g() { throw 1; } void h() { g(); } void «f»() { h(); }", ["int"]],
    ["void g() noexcept { throw 1; } void «f»() { g(); }", []],
    ["void g(); void «f»() { g(); }", []],
    ["void g(int n) { g(n); } void «f»() { g(1); }", []],
    ["void g(int n) { if (n < 0) throw 1; } void «f»() { g(0); }", []],
    ["void g(int n) { if (n < 0) throw 1; } void «f»() { g(0); g(-1); }", ["int"]],
    ["void g(bool b) { if (b) throw 1; } void h(bool b) { g(!b); } void «f»() { h(true); }", []],
  ])("%s", (source, types) => expect(thrownBy(source)).toEqual(types));

  test("through a definition in another file", () => {
    const files = {
      "log.h": "struct Full {}; void flush(bool isQuiet = false);",
      "log.cpp": '#include "log.h"\nvoid flush(bool isQuiet) { if (!isQuiet) throw Full(); }',
      "a.cpp": '#include "log.h"\nvoid «f»() { flush(true); flush(); }',
    };
    expect(thrownBy(files)).toEqual(["Full"]);
  });
});
