import { expect, test } from "vitest";
import { declarations } from "./read";

test.each([
  [
    'static const char* const names[] = {"a"}; extern int count;',
    '(var names (array const-(* const-char)) :static (= {"a"})) (var count int :extern)',
  ],
  [
    'Foo a(1); Foo b(c); int d(Foo); extern const Module m("x");',
    '(var a Foo (parens 1)) (var b Foo (parens c)) (function d int [(var _ Foo)]) (var m const-Module :extern (parens "x"))',
  ],
  [
    "typedef struct tagX { int a; } X, *PX;",
    "(struct tagX {(var a int :public)}) (alias X struct-tagX) (alias PX (* struct-tagX))",
  ],
  [
    "typedef void (CALLBACK *P)(int); typedef void F(int); using G = int (*)[2];",
    "(alias P (* (fn void [(var _ int)]))) (alias F (fn void [(var _ int)])) (alias G (* (array int 2)))",
  ],
  [
    "struct stat s; struct stat t{}; struct A* p; int A::*member;",
    "(var s struct-stat) (var t struct-stat (braces)) (var p (* struct-A)) (var member (type? int))",
  ],
  ["enum : int { A, B = 2, }; enum class E : char;", "(enum int [A (= B 2)]) (enum E :scoped char [])"],
])("variables and aliases: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  [
    "void f(D d = {}, const char* = 0, ...); void __stdcall g(void) throw();",
    "(function f void [(var d D (= {})) (var _ (* const-char) (= 0))] :variadic) (function g void [] @__stdcall (throw))",
  ],
  [
    "void (*signal(int, void (*)(int)))(int);",
    "(function signal (* (fn void [(var _ int)])) [(var _ int) (var _ (* (fn void [(var _ int)])))])",
  ],
  ["auto f() noexcept(true) -> int;", "(function f int [] (noexcept true))"],
  [
    "A::A() : x(1), y{2} {} A::~A() {} A::operator ::B*() const {}",
    "(constructor A::A [] (init x (parens 1)) (init y (braces 2)) {}) (destructor A::~A [] {}) (conversion A::operator cast (* ::B) [] :const {})",
  ],
  [
    "void* operator new[](size_t); bool operator>>(A, B); void operator()();",
    "(function operator new[] (* void) [(var _ size_t)]) (function operator>> bool [(var _ A) (var _ B)]) (function operator() void [])",
  ],
  ["void f() try { a(); } catch (...) {}", "(function f void [] {(try :functiontry {(call a)} (catch ... {}))})"],
])("functions: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test("old C, where the keywords of C++ are names", () => {
  const source = "int f(a, b) char *a; { int new = 1, class; this->x = delete; } main() {} static x;";
  expect(declarations(source, { language: "c" })).toBe(
    "(function f int [(var a (* char)) (var b int)] {(var new int (= 1)) (var class int) (= (-> this x) delete)}) (function main int [] {}) (var x int :static)",
  );
});

test.each([
  [
    "class A final : public B<int>, virtual C { int x : 3; public: explicit A(int); virtual ~A() = default; };",
    "(class A :final (base B<int> :public) (base C :private :virtual) {(var x int :private) (constructor A [(var _ int)] :public :explicit) (destructor ~A [] :public :virtual :defaulted)})",
  ],
  [
    "struct A { virtual void f() const & override = 0; A& operator=(const A&) = delete; friend class B; using B::g; };",
    "(struct A {(function f void [] :public :const :virtual :pure :override &) (function operator= (& A) [(var _ (& const-A))] :public :deleted) (class B :public :friend) (using B::g :public)})",
  ],
  [
    "class A : QObject { Q_OBJECT public slots: void a(); signals: void b(); };",
    "(class A (base QObject :private) {(macro Q_OBJECT) (function a void [] :public) (function b void [] :public)})",
  ],
  ["public ref class Managed { int^ x; }; int after;", "(managed) (var after int)"],
])("classes: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  [
    "template <class T, int N = 3, typename... R> struct X<T*> : Y<T> {};",
    "(struct X<(* T)> <(T) (N int = 3) (R :pack)> (base Y<T> :public) {})",
  ],
  ["template <> void f<int>(); template class X<int>;", "(function f<int> void [] <>) (other-declaration)"],
  [
    "template <int N, bool = N < 8> requires Small<N> void f(Sortable auto x);",
    "(function f void [(var x auto)] <(N int) (_ bool = (< N 8))>)",
  ],
  [
    "namespace a::b { inline namespace c { using namespace std; } } namespace z = a::b;",
    "(namespace a (namespace b (namespace c :inline (using-namespace std)))) (namespace-alias z a::b)",
  ],
  [
    'extern "C" { int x; } static_assert(x, "y"); export module m; import <vector>;',
    '(var x int) (other-declaration x "y") (other-declaration) (other-declaration)',
  ],
])("templates and namespaces: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  [
    "[coclass] class ATL_NO_VTABLE C { STDMETHOD(F)([out, retval] BSTR* b) PURE; };",
    "(class C @ATL_NO_VTABLE @coclass {(function F HRESULT [(var b (* BSTR) @out @retval)] :private :virtual :pure @STDMETHOD @PURE)})",
  ],
  [
    'interface __declspec(uuid("x")) I : IUnknown {}; MIDL_INTERFACE("x") J {};',
    "(struct I @interface @__declspec @uuid (base IUnknown :public) {}) (struct J @MIDL_INTERFACE {})",
  ],
  [
    "DECLARE_INTERFACE_(K, I) { STDMETHOD_(ULONG, B)(THIS) PURE; };",
    "(struct K @DECLARE_INTERFACE_ (base I :public) {(function B ULONG [] :public :virtual :pure @STDMETHOD_ @PURE)})",
  ],
  [
    "STDMETHODIMP C::F(_In_ LPCWSTR a, _Out_writes_(n) char* b) {}",
    "(function C::F HRESULT [(var a LPCWSTR @_In_) (var b (* char) @_Out_writes_)] @STDMETHODIMP {})",
  ],
  [
    "class C { BEGIN_COM_MAP(C) COM_INTERFACE_ENTRY(I) END_COM_MAP() int a; DECLARE_MESSAGE_MAP() int b; };",
    "(class C {(macro BEGIN_COM_MAP /1) (var a int :public) (macro DECLARE_MESSAGE_MAP) (var b int :protected)})",
  ],
  [
    "BEGIN_MESSAGE_MAP(C, CWnd) ON_WM_PAINT() END_MESSAGE_MAP() int after;",
    "(macro BEGIN_MESSAGE_MAP /2) (var after int)",
  ],
  [
    "class C { BEGIN_INTERFACE_PART(Draw, IDraw) STDMETHOD(Go)(); END_INTERFACE_PART(Draw) };",
    "(class C {(class XDraw :private @BEGIN_INTERFACE_PART (base IDraw :public) {(function Go HRESULT [] :public :virtual @STDMETHOD)}) (var m_xDraw class-XDraw :private @BEGIN_INTERFACE_PART)})",
  ],
  ["struct C { __if_exists(T::x) { int y; } };", "(struct C {(var y int :public)})"],
  ["enum { NEAR, FAR }; int x = FAR;", "(enum [NEAR FAR]) (var x int (= FAR))"],
])("COM, ATL and MFC: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  [
    "FOO_API int f(); int FOO_CALL g(); FOO_API Bar h(); API(int) i();",
    "(function f int [] @FOO_API) (function g int [] @FOO_CALL) (function h Bar [] @FOO_API) (function i (type?) [])",
  ],
  [
    "class SHOP_API Shelf { void f() OVERRIDE; int x GUARDED(m); DISALLOW_COPY_AND_ASSIGN(Shelf); };",
    "(class Shelf @SHOP_API {(function f void [] :private :override @OVERRIDE) (var x int :private @GUARDED) (macro DISALLOW_COPY_AND_ASSIGN /1)})",
  ],
  [
    "TEST(A, B) { x(); } static DEFINE(x); IMPLEMENT(A)\nint y;",
    "(macro-function TEST [] {(call x)}) (macro DEFINE /1) (macro IMPLEMENT /1) (var y int)",
  ],
  ["template <class T, ENABLE_IF(!is_void<T>::value)> void f();", "(function f void [] <(T) (_ (type?))>)"],
])("unknown macros: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  ["#define OVR override\nstruct A { void f() OVR; };", "(struct A {(function f void [] :public :override @OVR)})"],
  [
    "#ifdef NS\n#define OPEN namespace n {\n#define CLOSE }\n#else\n#define OPEN\n#define CLOSE\n#endif\nOPEN int x; CLOSE",
    "(namespace n (var x int))",
  ],
  [
    "#define NO_COPY(T) T(const T&); void operator=(const T&)\nclass A { NO_COPY(A); };",
    "(class A {(constructor A [(var _ (& const-A))] :private @NO_COPY) (function operator= void [(var _ (& const-A))] :private)})",
  ],
  [
    "#define FIELD(type, name) type m_##name; static const char* name##Name = #name;\nFIELD(int, size)",
    '(var m_size int @FIELD) (var sizeName (* const-char) :static (= "size"))',
  ],
  [
    "#define HEAD(name) int name(char c)\nHEAD(A::f) { g(c); }",
    "(function A::f int [(var c char)] @HEAD {(call g c)})",
  ],
  [
    "#define SIZE 8\n#define TWICE(x) (2 * (x))\nint a[SIZE] = {TWICE(1)};",
    "(var a (array int SIZE) (= {(call TWICE 1)}))",
  ],
  ["#ifdef WIDE\n#define Char wchar_t\n#else\n#define Char char\n#endif\nChar c;", "(var c Char)"],
  ["#define Trace(x)\nvoid Trace(int x) {}", "(function Trace void [(var x int)] {})"],
  ["#define A B static\n#define B A static\nA int x;", "(var x int :static @A @A @B)"],
])("the project's macros: %j", (source, tree) => expect(declarations(source)).toBe(tree));

test.each([
  ["int a; int = ; int b;", "(var a int) (unparsed) (var b int)"],
  ["class A { int a; void f(int; int b; };", "(class A {(var a int :private) (unparsed) (var b int :private)})"],
  [
    "void f() {\n  if (a) {\n    b();\n  c();\n}\nvoid g() {\n  d();\n}",
    "(function f void [] {(unparsed)}) (function g void [] {(call d)})",
  ],
  [
    "namespace n {\nvoid f() {\n  b();\n\nvoid g() {\n  d();\n}\n}\nint z;",
    "(namespace n (function f void [] {(unparsed)}) (function g void [] {(call d)})) (var z int)",
  ],
  [
    "class A {\n  void f() {\n    if (a)\n      b();\n    }\n    int c;\n  }\n  void g() {}\n};\nint z;",
    "(class A {(function f void [] :private {(unparsed)}) (function g void [] :private {})}) (var z int)",
  ],
])("faults stay small: %j", (source, tree) => expect(declarations(source)).toBe(tree));
