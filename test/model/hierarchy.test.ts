import { describe, expect, test } from "vitest";
import { typeOfClass } from "../../server/src/model/classes";
import { argumentsFor } from "../../server/src/model/hierarchy/callers";
import { cannotBeNull } from "../../server/src/model/hierarchy/downcasts";
import { derivedOriginOf } from "../../server/src/model/hierarchy/dynamic-types";
import { nearMissOf } from "../../server/src/model/hierarchy/near-misses";
import { asMethod, isVirtual, overriddenBy, overridersOf } from "../../server/src/model/hierarchy/overrides";
import {
  hasVirtualDestructor,
  isLikeComInterface,
  pureFunctionsOf,
} from "../../server/src/model/hierarchy/polymorphism";
import { textOf } from "../../server/src/syntax/walk";
import { findingsIn } from "../support/cases";
import { marked } from "../support/project";

/** The declaration whose name is marked. */
function declared(source) {
  const { model, node } = marked(source, { kind: "name" });
  return { model, declaration: node.parent };
}

const labelOf = ({ parent, name }) => `${parent.name.text}::${name.text}`;

describe("whether a method is virtual", () => {
  test.each([
    ["struct A { virtual void f(int); }; struct B : A { void «f»(const int); };", true],
    ["typedef long Id; struct A { virtual void f(Id); }; struct B : A { void «f»(long); };", true],
    ["struct A { virtual void f(char*); }; struct B : A { void «f»(char text[]); };", true],
    ["template <class T> struct A { virtual void f(T); }; struct B : A<int> { void «f»(int); };", true],
    ["struct A { virtual ~A(); }; struct B : A {}; struct C : B { «~C»(); };", true],
    ["struct B : std::runtime_error { const char* «what»() const noexcept; };", true],
    ["struct A { virtual void f() const; }; struct B : A { void «f»(); };", false],
    ["struct A { virtual void f(const Text&); }; struct B : A { void «f»(Text); };", false],
    ["struct A { virtual void f(); }; struct B : A { template <class T> void «f»(); };", false],
    ["struct A { virtual void f(DWORD_PTR); }; struct B : A { void «f»(DWORD); };", undefined],
    ["struct A { virtual void f(Text); }; struct B : A { void «f»(Label); };", undefined],
    ["struct B : Unseen { void «f»(); };", undefined],
    ["template <class T> struct B : T { void «f»(); };", undefined],
  ])("%s", (source, answer) => {
    const { model, declaration } = declared(source);
    expect(isVirtual(model, asMethod(declaration))).toBe(answer);
  });
});

test("overrides are followed across headers and namespaces, in both directions", () => {
  const files = (base, derived) => ({
    "shape.h": `namespace art { struct Shape { virtual void ${base}(); }; }`,
    "other.h": "namespace maths { struct Shape { virtual void draw(); }; }",
    "disc.h": `#include "shape.h"\n#include "other.h"\nstruct Disc : art::Shape { void ${derived}(); };`,
    "plot.h": '#include "shape.h"\n#include "other.h"\nstruct Plot : maths::Shape { void draw(); };',
  });
  const below = declared(files("draw", "«draw»"));
  const overridden = overriddenBy(below.model, asMethod(below.declaration));
  expect(overridden.map(({ owner }) => owner.name)).toEqual(["art::Shape"]);
  const { model, declaration } = declared(files("«draw»", "draw"));
  expect(overridersOf(model, declaration, declaration.parent).map(({ node }) => labelOf(node))).toEqual(["Disc::draw"]);
});

describe("the parameters by which a method misses overriding", () => {
  const base = "struct A { virtual void f(int, const char*) const; };";
  test.each([
    ["void «f»(int, char*) const;", [1]],
    ["void «f»(long, char*) const;", [0, 1]],
    ["void «f»(int, const char*);", []],
    ["void «f»(int, const char*) const;", undefined],
    ["void «f»(int, wchar_t*) const;", [1]],
    ["bool «f»(int, wchar_t*) const;", undefined],
    ["void «f»(const char*, int) const;", undefined],
    ["void «f»(int, wchar_t*) const; void f(int, double*) const;", undefined],
    ["void «f»(int) const;", undefined],
    ["using A::f; void «f»(int, char*) const;", undefined],
    ["void f(int, const char*) const; void «f»(int, char*) const;", undefined],
  ])("%s", (members, parameters) => {
    const { model, declaration } = declared(`${base} struct B : A { ${members} };`);
    expect(nearMissOf(model, asMethod(declaration))?.parameters).toEqual(parameters);
  });
});

describe("what a class is like", () => {
  const ask = (question, source) => {
    const { model, declaration } = declared(source);
    return question(model, typeOfClass(declaration));
  };

  test.each([
    ["struct A { virtual ~A(); }; struct «B» : A {};", true],
    ["struct «B» : std::exception {};", true],
    ["struct «B» : std::string { virtual void f(); };", false],
    ["struct «B» : Unseen {};", undefined],
  ])("a virtual destructor in %s", (source, answer) => expect(ask(hasVirtualDestructor, source)).toBe(answer));

  test.each([
    ["struct «A» : IUnknown { virtual void f() = 0; };", true],
    ["struct «A» { virtual void Release() = 0; virtual int f() = 0; };", true],
    ["struct «A» { virtual void changed() = 0; };", false],
  ])("a COM interface in %s", (source, answer) => expect(ask(isLikeComInterface, source)).toBe(answer));

  test("the pure functions that are left", () => {
    const base = "struct A { virtual void f() = 0; virtual void g() const = 0; virtual ~A() = 0; };";
    const left = ask(pureFunctionsOf, `${base} struct «B» : A { void f(); void g(); };`);
    expect(left.map(({ declaration }) => labelOf(declaration))).toEqual(["A::g"]);
  });
});

describe("where a base pointer got a derived object", () => {
  test.each([
    ["void f() { A* a = new B; delete «a»; }", "new B"],
    ["void f() { A* a = new B; a = new A; delete «a»; }", undefined],
    ["A* make() { return new B(); } void f() { delete «make()»; }", "new B()"],
    ["void f(std::set<A*> all, B* b) { all.insert(b); delete «*all.begin()»; }", "b"],
    ["void f(A* a) { delete «a»; } void g() { f(new B); }", "new B"],
    ["void f(A* a) { delete «a»; f(a); }", undefined],
  ])("%s", (source, origin) => {
    const { model, node } = marked(`struct A { virtual void v(); }; struct B : A {}; ${source}`);
    const found = derivedOriginOf(model, node, model.typeOf(node).target);
    expect(found && textOf(found.node)).toBe(origin);
  });
});

test("a parameter's arguments come from every file, and from no other overload", () => {
  const { model, declaration } = declared({
    "box.h": "struct Box { Box(int size); Box(const char* name); };",
    "box.cpp": '#include "box.h"\nBox::Box(int «size») {}',
    "a.cpp":
      '#include "box.h"\nstruct Crate : Box { Crate() : Box(1) {} };\nvoid f() { Box a(2), b("b"); new Box(3); Box(4); }',
  });
  expect(argumentsFor(model, declaration).map(textOf)).toEqual(["1", "2", "3", "4"]);
});

test.each([
  ["use(«&object»);", true],
  ["if (p) use(«p»);", true],
  ["p->f(); use(«p»);", true],
  ["use(«p»);", false],
  ["if (p) { p = p->next; use(«p»); }", false],
  ["more() && p->f(); use(«p»);", false],
])("a pointer that cannot be null: %s", (code, answer) => {
  const { model, node } = marked(`struct A { A* next; bool f(); }; void use(A*); void g(A* p, A object) { ${code} }`);
  expect(cannotBeNull(model, node)).toBe(answer);
});

test("a message tells a class from its base of the same name", () => {
  const text =
    "namespace a { struct Box {}; } namespace b { struct Box : a::Box {}; }\nvoid f() { a::Box* box = new b::Box; delete box; }";
  const [{ message }] = findingsIn({ "a.cpp": text }, { select: ["delete-through-base"] });
  expect(message).toContain("a 'b::Box' through 'a::Box*'");
});
