import { expect, test } from "vitest";
import { statements } from "./read";

test.each([
  [
    "CW2A kept(name); std::string s(a, b); T x(f(y)); T z(a * b);",
    "(var kept CW2A (parens name)) (var s std::string (parens a b)) (var x T (parens (call f y))) (var z T (parens (* a b)))",
  ],
  ["f(x); CW2A(p); lookup(*key)[0] = 1;", "(call f x) (call CW2A p) (= ([] (call lookup (* key)) 0) 1)"],
  ["a * b; a & b; ready && start();", "(var b (* a)) (& a b) (&& ready (call start))"],
  ["Foo g(); int h(int);", "(function g Foo []) (function h int [(var _ int)])"],
  [
    "void (*fp)(int) = 0; BOOL (WINAPI *pf)(int);",
    "(var fp (* (fn void [(var _ int)])) (= 0)) (var pf (* (fn BOOL [(var _ int)])))",
  ],
  ["int a[3] = {1, 2, 3}, *b;", "(var a (array int 3) (= {1 2 3})) (var b (* int))"],
  ['TCHAR drive[3] = _T("A:"), *rest;', '(var drive (array TCHAR 3) (= tchar:"A:")) (var rest (* TCHAR))'],
  ["*(PINT64)&age = 0;", "(= (* (cast PINT64 (& age))) 0)"],
  ["mode = Mode::CALLBACK;", "(= mode Mode::CALLBACK)"],
  ["struct S { int x; } s; typedef int I;", "(struct S {(var x int :public)}) (var s struct-S) (alias I int)"],
  ["auto [a, b] = g();", "(var a auto :binding (= (call g))) (var b auto :binding)"],
  ["STACK_OF(X509)* chain = 0;", "(var chain (* (type?)) (= 0))"],
  ["unsigned __int64 n; long unsigned int m;", "(var n unsigned-long-long) (var m unsigned-long)"],
])("declaration or expression: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  [
    "if (T* p = f()) x(); else if (a * b) y(); else z();",
    "(if (var p (* T) (= (call f))) (call x) (if (* a b) (call y) (call z)))",
  ],
  ["if constexpr (auto i = f(); i) k();", "(if :constexpr (var i auto (= (call f))) i (call k))"],
  ["while (int c = g()) ; do x(); while (y);", "(while (var c int (= (call g))) ;) (do (call x) y)"],
  [
    "for (int i = 0, j; ; ) ; for (; a; b++) c();",
    "(for (var i int (= 0)) (var j int) _ _ ;) (for _ a (post++ b) (call c))",
  ],
  [
    "for (auto& [k, v] : m) {} for each (int x in y) z();",
    "(each (var k (& auto) :binding) (var v (& auto) :binding) m {}) (each (var x int) y (call z))",
  ],
  [
    "switch (x) { case 1: case A::B: f(); break; default: continue; }",
    "(switch x {(case 1) (case A::B) (call f) (break) (case) (continue)})",
  ],
  [
    "again: if (a) inner: goto again; return {1, 2};",
    "(label again) (if a {(label inner) (goto again)}) (return {1 2})",
  ],
  [
    "try { a(); } catch (const E& e) { b(); } catch (...) {}",
    "(try {(call a)} (catch (var e (& const-E)) {(call b)}) (catch ... {}))",
  ],
  [
    "__try { __leave; } __except (f()) {} __try {} __finally { g(); }",
    "(__try {(leave)} (call f) {}) (__try {} {(call g)})",
  ],
  ['__asm { mov eax, 1 } __asm int 3\nx(); asm volatile("nop");', "(assembly) (assembly) (call x) (assembly)"],
])("control: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["if FAILED(hr) return;", "(if (call FAILED hr) (return))"],
  ["USES_CONVERSION; USES_CONVERSION foo(x);", "USES_CONVERSION USES_CONVERSION (call foo x)"],
  ["SAFE_DELETE(p)\nSAFE_DELETE(q)\nx = 1;", "(call SAFE_DELETE p) (call SAFE_DELETE q) (= x 1)"],
  [
    "BOOST_FOREACH(int x, xs) use(x); WITH_LOCK(m) { b(); } for_each(a, b, f);",
    "(macro BOOST_FOREACH /2 (call use x)) (macro WITH_LOCK /1 {(call b)}) (call for_each a b f)",
  ],
  [
    "TRY { a(); } CATCH(CFileException, e) { b(); } AND_CATCH_ALL(e) { c(); } END_CATCH_ALL d();",
    "(try {(call a)} (catch :frommacro (var e (* CFileException)) {(call b)}) (catch :frommacro (var e (* CException)) {(call c)})) (call d)",
  ],
  ["TRY a(); END_TRY", "(try {(call a)} (catch :frommacro (var _ (* CException)) {}))"],
  ["try { a(); } CATCH_DEFAULT(log) b();", "(try {(call a)} (catch :frommacro ... {(macro CATCH_DEFAULT)})) (call b)"],
  ["#define ASSERT(x)\nASSERT(a());", "(call ASSERT (call a))"],
  ["#define EACH(i) for (i = 0; i < 3; i++)\nEACH(k) *p = k;", "(macro EACH /1 (= (* p) k))"],
  [
    "#define QI(i) (id == i) ? found(i) :\nreturn QI(A) QI(B) none;",
    "(return (? (== id A) (call found A) (? (== id B) (call found B) none)))",
  ],
  ["#define Names std::map<int, char>\nNames names;", "(var names std::map<int char> @Names)"],
])("macros: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["a(); x = ; b();", "(call a) (unparsed) (call b)"],
  ["foo(a\nbar(); c();", "(unparsed) (call c)"],
  ["if (x +) { a(); } else b(); c();", "(unparsed) (call c)"],
  ["if (x) { a(); ) ; b(); }", "(if x {(call a) (unparsed) (call b)})"],
  ["int y\nz = 1;", "(unparsed) (= z 1)"],
  ['s = "unclosed { (\n; b();', "(unparsed) (call b)"],
  ["using namespace System; String^ s = gcnew String; b();", "(using-namespace System) (managed) (call b)"],
])("faults stay small: %j", (source, tree) => expect(statements(source)).toBe(tree));
