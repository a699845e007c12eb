import { expect, test } from "vitest";
import { statements } from "./read";

test.each([
  ["x = a + b * c - d;", "(= x (- (+ a (* b c)) d))"],
  ["x = *p++; y = !a++ - -b;", "(= x (* (post++ p))) (= y (- (! (post++ a)) (- b)))"],
  ["a = b ? c : d = e;", "(= a (? b c (= d e)))"],
  ["a, b, c;", "(, (, a b) c)"],
  ["x = a << b >> c | d & e ^ f;", "(= x (| (>> (<< a b) c) (^ (& d e) f)))"],
  ["(*base).*field = v;", "(= (.* (* base) field) v)"],
  [
    "f(p->operator const char*(), a.operator HWND());",
    "(call f (call (-> p operator cast)) (call (. a operator cast)))",
  ],
  ["(this->*f)(x); z = a * p->*m;", "(call (->* this f) x) (= z (* a (->* p m)))"],
  ["x = not a and b;", "(= x (&& (! a) b))"],
  ["int compl = 1; x = compl + 1;", "(var compl int (= 1)) (= x (+ compl 1))"],
  ["a.b->c[1](2).template d<int>();", "(call (. (call ([] (-> (. a b) c) 1) 2) d<int>))"],
  ["x = a + b = c;", "(unparsed)"],
])("operators: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["if (a < b && c > d) x();", "(if (&& (< a b) (> c d)) (call x))"],
  ["f(a < b, c > d);", "(call f (< a b) (> c d))"],
  ["v = a < b >> c;", "(= v (< a (>> b c)))"],
  ["g<int>(x); h<T>(); x = a<b>::c;", "(call g<int> x) (call h<T>) (= x a<b>::c)"],
  ["x = is_same_v<A, B> && y;", "(= x (&& is_same_v<A B> y))"],
  ["std::vector<std::pair<int, int>> v;", "(var v std::vector<std::pair<int int>>)"],
  ["std::array<char, N + 1> a;", "(var a std::array<char (+ N 1)>)"],
])("comparisons and templates: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["(LPCSTR)(x); y = (DWORD)-1;", "(cast LPCSTR x) (= y (cast DWORD (- 1)))"],
  ["z = (a) * b; w = (a) & b; (f)(x); v = (a) - 1;", "(= z (* a b)) (= w (& a b)) (call f x) (= v (- a 1))"],
  ["T t; q = (T)*p; r = (T)&x;", "(var t T) (= q (cast T (* p))) (= r (cast T (& x)))"],
  [
    "r = (Foo)x; (void)x; (Foo*)&y; (A)(B)c;",
    "(= r (cast Foo x)) (cast void x) (cast (* Foo) (& y)) (cast A (cast B c))",
  ],
  [
    "p = (void (*)(int))f; x = (int(a) + 1);",
    "(= p (cast (* (fn void [(var _ int)])) f)) (= x (+ (functional int a) 1))",
  ],
  ["x = static_cast<const T&>(y).z;", "(= x (. (static_cast (& const-T) y) z))"],
  [
    "n = sizeof(int) + sizeof x + sizeof(T) + sizeof (a)[0];",
    "(= n (+ (+ (+ (sizeof int) (sizeof x)) (sizeof T)) (sizeof ([] a 0))))",
  ],
])("casts: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["p = new T*[n]; q = new int[2][3];", "(= p (new (* T) n)) (= q (new (array int 3) 2))"],
  [
    "p = new (std::nothrow) T(1, 2); q = new (T); r = ::new (place) T{1};",
    "(= p (new [std::nothrow] T (parens 1 2))) (= q (new T)) (= r (new :global [place] T (braces 1)))",
  ],
  ["p = DEBUG_NEW T;", "(= p (new T))"],
  ["delete [] *p; ::delete p;", "(delete :array (* p)) (delete :global p)"],
  ["throw; throw E(1); x = a ? b : throw c;", "(throw) (throw (call E 1)) (= x (? a b (throw c)))"],
])("new, delete and throw: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["n = {0x1F'FFul, 1e3, 010, 1.f, 0b11, 0x1p4, 10i64, 0xE+1};", "(= n {8191ul 1000~ 8 1~f 3 16~ 10i64 (+ 14 1)})"],
  ['s = _T("a") _T("b"); t = OLESTR("c"); c = _T(\'a\');', '(= s tchar:"ab") (= t wide:"c") (= c tchar:\'97\')'],
  ['s = "%" PRIu64 "x"; t = "%"PRIu64;', '(= s "?") (= t "?")'],
  ['s = R"x(a"b)x"; t = "a"s; u = L"a\\n\\x41" "b";', '(= s "a\\"b") (= t "a"s) (= u wide:"a\\nAb")'],
  ["f(NULL, nullptr, TRUE, false);", "(call f null null true false)"],
])("literals: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  [
    "f([&, a, &b, c = 1, this](int x) mutable -> int { return x; });",
    "(call f (lambda [& a &b (var c auto (= 1)) &this] [(var x int)] int {(return x)}))",
  ],
  ["x = T{1, {2, 3}}; y = {.a = 1, [2] = 3};", "(= x T{1 {2 3}}) (= y {(other 1) (other 3)})"],
  ["x = (args + ...); f(args...);", "(= x (other args)) (call f (other args))"],
])("lambdas and braces: %j", (source, tree) => expect(statements(source)).toBe(tree));

test.each([
  ["EXPECT_THROW(foo(), std::exception);", "(call EXPECT_THROW (call foo) std::exception)"],
  ["va_arg(list, char*);", "(call va_arg list (other (* char)))"],
  ["CHECK_OP(a(), <, b());", "(call CHECK_OP (call a) (other) (call b))"],
  ["RUN(int x = f(), g(); h());", "(call RUN (other (call f)) (other (call g) (call h)))"],
  ["f(a(), <, b());", "(unparsed)"],
  ["x = VTS_I4 VTS_BSTR;", "(= x (other VTS_I4 VTS_BSTR))"],
])("a macro's arguments: %j", (source, tree) => expect(statements(source)).toBe(tree));
