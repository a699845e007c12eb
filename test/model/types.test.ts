import { describe, expect, test } from "vitest";
import { describeType } from "../../server/src/model/types";
import { marked } from "../support/project";

function typeOf(source, options = {}) {
  const { model, node } = marked(source, options);
  return describeType(model.typeOf(node)).replaceAll(", void", "").replaceAll(", std::less<int>", "");
}

describe("the type of an expression", () => {
  test.each([
    ["a local hides a global", "int x; void f() { char x; «x»; }", "char"],
    ["a later local does not", "int x; void f() { «x»; char x; }", "int"],
    ["a parameter that is an array", "void f(char a[4]) { «a»; }", "char*"],
    ["an array's length", "enum { a, b, n }; const int m = n * 4; void f() { char x[m + 1]; «x»; }", "char[9]"],
    ["a length from a macro", "#define N (MAX_PATH + 1)\nvoid f() { WCHAR x[N]; «x»; }", "wchar_t[261]"],
    ["a reference", "void f(const int& r) { «r»; }", "const int"],
    ["a condition's variable", "char* g(); void f() { if (char* p = g()) {} else «p»; }", "char*"],
    ["a handler's parameter", "void f() { try {} catch (long e) { «e»; } }", "long"],
    ["a lambda's capture", "void f(int a) { [b = &a] { «b»; }; }", "int*"],
    ["typedef and using", "typedef char C; using P = const C*; P p; void f() { «*p»; }", "const char"],
    ["an alias template", "template <class T> using M = std::map<int, T>; M<char> m; void f() { «m[1]»; }", "char"],
    ["auto", "const char& g(); void f() { auto a = g(); «a»; }", "char"],
    ["auto&", "const char& g(); void f() { auto& a = g(); «a»; }", "const char"],
    ["decltype", "short s; void f() { decltype(s) t; «t»; }", "short"],
    ["a range-for", "void f(std::map<int, char>& m) { for (auto& e : m) «e.second»; }", "char"],
    ["an iterator", "void f(const std::map<int, char>& m) { «m.find(1)->second»; }", "const char"],
    ["a nested typedef", "typedef std::vector<long> V; void f(V::iterator i) { «*i»; }", "long"],
    ["a smart pointer", "struct S { float v; }; void f(std::unique_ptr<S> p) { «p->v»; }", "float"],
    ["a function template", "struct S {}; void f() { «std::make_shared<S>(1).get()»; }", "S*"],
    ["a deduced template", 'void f() { «std::make_pair(1, "a")»; }', "std::pair<int, const char*>"],
    [
      "no template that would return an array",
      'struct S { S(const char*); }; long g(const S&); template <class T> T g(const T&); void f() { «g("a")»; }',
      "long",
    ],
    ["an overload by argument", 'char g(const char*); long g(const wchar_t*); void f() { «g(L"")»; }', "long"],
    ["a construction", "struct S { S(int); }; void f() { «S(1)»; }", "S"],
    ["a sum of strings", 'void f(std::string s) { «("a" + s).c_str()»; }', "const char*"],
    ["a member in a const method", "struct S { int v; void f() const { «v»; } };", "const int"],
    ["a mutable member", "struct S { mutable int v; void f() const { «this->v»; } };", "int"],
    ["a member declared below", "struct S { void f() { «v»; } char v; };", "char"],
    ["a member of an anonymous union", "struct S { union { char c; }; }; void f(S s) { «s.c»; }", "char"],
    ["a typedef of an unnamed struct", "typedef struct { char c; } S, *P; void f(P p) { «p->c»; }", "char"],
    ["a template base", "template <class T> struct B { T v; }; struct D : B<char> { void f() { «v»; } };", "char"],
    ["a template's own name", "template <class T> struct B { B* n; T v; }; void f(B<char> b) { «b.n->v»; }", "char"],
    ["a method outside its class", "namespace n { char g; struct S { void f(); }; } void n::S::f() { «g»; }", "char"],
    [
      "a template's method outside",
      "template <class T> struct S { char v; void f(); }; template <class T> void S<T>::f() { «v»; }",
      "char",
    ],
    [
      "a nested class defined outside",
      "struct A { struct B; B* b; }; struct A::B { char c; }; void f(A a) { «a.b->c»; }",
      "char",
    ],
    ["using namespace", "using namespace std; void f(map<int, char> m) { «m.at(1)»; }", "char"],
    ["using namespace in a block", "void f() { using namespace std; vector<char> v; «v[0]»; }", "char"],
    ["a using-declaration", "using std::vector; void f(vector<char> v) { «v[0]»; }", "char"],
    ["a namespace alias", "namespace a { namespace b { char c; } } namespace z = a::b; void f() { «z::c»; }", "char"],
    ["an inline namespace", "namespace a { inline namespace v1 { char c; } } void f() { «a::c»; }", "char"],
    [
      "the project's own class first",
      "struct CString { char GetLength(); }; void f(CString s) { «s.GetLength()»; }",
      "char",
    ],
    [
      "the library past a forward declaration",
      "class CFileException; void f(CFileException* e) { «e->m_cause»; }",
      "int",
    ],
    ["TCHAR", "void f(LPCTSTR s) { «s[0]»; }", "const TCHAR"],
  ])("%s", (_, source, expected) => expect(typeOf(source)).toBe(expected));

  test.each([
    ["map without std", "void f(map<int, char> m) { «m[1]»; }"],
    [
      "typedefs that differ by build",
      "#ifdef A\ntypedef char* T;\n#else\ntypedef long* T;\n#endif\nvoid f(T t) { «*t»; }",
    ],
    [
      "a specialised template",
      "template <class T> struct B { T v; }; template <> struct B<int> { char v; }; void f(B<int> b) { «b.v»; }",
    ],
    ["a cycle of typedefs", "typedef B A; typedef A B; void f(A a) { «*a»; }"],
    ["a cycle of bases", "struct A : B {}; struct B : A {}; void f(A a) { «a.v»; }"],
    [
      "endless instantiation",
      "template <class T> struct R : R<R<T> > { typedef typename R<T*>::X X; }; void f(R<int>::X x) { «x.v»; }",
    ],
    ["overloads that cannot be told apart", "char g(A); long g(B); void f() { «g(h())»; }"],
  ])("is unknown for %s", (_, source) => expect(typeOf(source)).toBe("?"));
});

describe("across files", () => {
  const shelf = "typedef std::map<int, char> Stock; class Shelf { Stock m_stock; void f(); };";

  test("a member behind a typedef in a header", () => {
    expect(
      typeOf({ "inc/Shelf.h": shelf, "src/a.cpp": '#include "..\\INC\\shelf.h"\nvoid Shelf::f() { «m_stock[1]»; }' }),
    ).toBe("char");
  });

  test("of two classes with one name, the one that is included", () => {
    const files = { "one/shelf.h": "class Shelf { long* m_stock; void f(); };", "two/shelf.h": shelf };
    expect(typeOf({ ...files, "two/a.cpp": '#include "shelf.h"\nvoid Shelf::f() { «m_stock[1]»; }' })).toBe("char");
    expect(typeOf({ ...files, "a.cpp": '#include "shelf.h"\nvoid Shelf::f() { «m_stock[1]»; }' })).toBe("?");
  });

  test("a header is found by a unique suffix, but never in place of a system header", () => {
    expect(
      typeOf({ "lib/api/shelf.h": shelf, "app/a.cpp": "#include <api/shelf.h>\nvoid f(Stock s) { «s[1]»; }" }),
    ).toBe("char");
    expect(typeOf({ "lib/time.h": shelf, "app/a.cpp": "#include <time.h>\nvoid f(Stock s) { «s[1]»; }" })).toBe("?");
  });

  test("a header sees the precompiled header, and what its source file includes first", () => {
    const header = "inline void f(Stock s) { «s[1]»; }";
    expect(typeOf({ "stdafx.h": shelf, "a.h": header })).toBe("char");
    expect(typeOf({ "shelf.h": shelf, "a.h": header, "a.cpp": '#include "shelf.h"\n#include "a.h"' })).toBe("char");
  });

  test("headers that include each other", () => {
    expect(typeOf({ "a.h": '#include "b.h"\ninline void f() { «b»; }', "b.h": '#include "a.h"\nchar b;' })).toBe(
      "char",
    );
  });
});

test("a type is described without the arguments that the sketches default", () => {
  const { model, node } = marked("#include <vector>\nvoid f(std::vector<void*> v) { «v»; }");
  expect(describeType(model.typeOf(node))).toBe("std::vector<void*>");
});
