import { testLookAlikes } from "../support/cases";

testLookAlikes("unpaired-operator-new", {
  "a class whose memory the project's own 'delete' takes": {
    "pool.cpp": "«¦void* operator new(size_t n) { return paged(n); } void operator delete(void* p) { anyPool(p); }»",
    "a.cpp": "struct Locked { void* operator new(size_t n) { return nonPaged(n); } };",
  },
  "an operator that only raises an error":
    "struct F { static void* operator new(size_t n) { «return take(n)¦throw 1»; } };",
  "Visual C++'s debug heap": "void* operator new(size_t n) { return «take(n)¦_malloc_dbg(n, 1, 0, 0)»; }",
  "an operator that ends the program": "struct F { void* operator new(size_t) { «return nextBlock()¦abort()»; } };",
  "a 'delete' that does nothing": "struct F { void operator delete(void* p) { «giveBack(p);¦» } };",
  "a 'new' that forwards to the global one":
    "struct F { void* operator new(size_t n) { void* p = «take¦::operator new»(n); memset(p, 0, n); return p; } };",
  "a 'delete' that forwards to the global one":
    "struct F { void operator delete(void* p) { wipe(p); «free¦::operator delete»(p); } };",
  "a class that is built in place": `struct F { void operator delete(void* p) { free(p); } };
    F* make() { return new «¦(malloc(99))» F; }`,
  "an array form whose default partner calls the project's own": `void* operator new[](size_t n) { return take(n); }
    «¦void* operator new(size_t n) { return take(n); } void operator delete(void* p) { giveBack(p); }»`,
  "an operator that a macro deletes": "#define IS_DELETED\nstruct F { void* operator new(size_t) «¦IS_DELETED»; };",
});

testLookAlikes("null-check-after-new", {
  "a program that links nothrownew.obj": {
    "a.vcxproj": `<Project><ItemGroup><ProjectConfiguration Include="Debug|Win32"/><ClCompile Include="a.cpp"/></ItemGroup>
 <ItemDefinitionGroup><Link><AdditionalDependencies>«user32.lib¦nothrownew.obj»</AdditionalDependencies></Link></ItemDefinitionGroup></Project>`,
    "a.cpp": "char* f() { char* p = new char[9]; if (!p) return 0; return p; }",
  },
  "a declaration in a condition that gives a case its scope":
    "void f(int key) { switch (key) { case 1: if (int* p = new int) { keep(p); } «else fail();¦» break; } }",
  "a test that throws what 'new' does":
    "char* f() { char* p = new char[9]; if (!p) { «return 0¦throw std::bad_alloc()»; } return p; }",
  "a test for builds without exceptions":
    "char* f() {\n#ifdef «SMALL¦XML_NO_EXCEPTIONS»\nchar* p = new char[9]; if (!p) fail(); return p;\n#endif\n}",
  "a driver": {
    "main.cpp": "long «Start¦DriverEntry»();",
    "a.cpp": "struct A {}; bool make() { A* a = new A; if (!a) return false; return keep(a); }",
  },
  "a replaced operator that gives null": {
    "heap.cpp": "«¦void* operator new(size_t n) { return HeapAlloc(heap, 0, n); }»",
    "a.cpp": "struct A {}; bool make() { A* a = new A; if (!a) return false; return keep(a); }",
  },
  "a replaced operator that promises not to throw": {
    "heap.cpp": `void* take(size_t n) { void* p = malloc(n); if (!p && userGivesUp()) abort(); return p; }
      void* operator new(size_t n) «¦noexcept» { return take(n); }`,
    "a.cpp": "struct A {}; bool make() { A* a = new A; if (!a) return false; return keep(a); }",
  },
  "the result of a dynamic_cast":
    "struct B { virtual ~B(); }; struct D : B {}; void f() { D* d = «static_cast¦dynamic_cast»<D*>(new B); if (!d) fail(); }",
  "an allocation that may be skipped": "void f(bool b) { int* p = 0; «¦b ? 0 :» (p = new int); if (!p) fail(); }",
  "a local that a lambda resets":
    "void f() { int* p; auto drop = [&] { «¦p = 0;» }; p = new int; drop(); if (!p) fail(); }",
  "another element than the new one": "void f(int** a, int i, int n) { a[i] = new int; «n¦i»++; if (!a[i]) fail(); }",
  "a test framework's assertion": "void f() { int* p = new int; «note¦REQUIRE»(p != nullptr); }",
});

testLookAlikes("mismatched-deallocation", {
  "a void* that is released by its tag": `struct Slot { int tag; void* data; };
    void fill(Slot* s) { s->data = new int; }
    void drop(Slot* s) { «¦switch (s->tag) case 2:» free(s->data); }`,
  "a pointer that was just set to null":
    "void f() { char* p = new char[4]; use(p); if (p) { «use(p);¦delete[] p; p = 0;» } delete p; }",
  "a getter of the project that keeps its own rules": {
    "dial.cpp": `#include <windows.h>
      struct Dial : IDial { HRESULT get_Label(BSTR* out) { *out = «SysAllocString(L"a")¦new WCHAR[9]»; return S_OK; } };`,
    "a.cpp": "#include <windows.h>\nvoid f(IDialPtr dial) { BSTR label; dial->get_Label(&label); delete[] label; }",
  },
  "a getter of this interface, not a namesake": `#include <windows.h>
    struct Dial : «IOther¦IDial» { HRESULT get_Label(BSTR* out) { *out = new WCHAR[9]; return S_OK; } };
    void f(IDial* dial) { BSTR label; dial->get_Label(&label); delete[] label; }`,
  "raw memory that the class's own operator takes back": `struct Packet { «¦void operator delete(void* p) { free(p); }» };
    void f() { Packet* p = (Packet*)malloc(99); delete p; }`,
  "a replaced 'new' that uses the same heap": {
    "heap.cpp": `void* operator new(size_t n) { return «malloc(n)¦CoTaskMemAlloc(n)»; } void operator delete(void*);`,
    "a.cpp": "void f() { char* p = new char[9]; CoTaskMemFree(p); }",
  },
  "a replaced 'delete' that uses the same heap": {
    "heap.cpp": "void operator delete(void* p) { «LocalFree¦free»(p); }",
    "a.cpp": 'void f() { char* p = strdup("a"); delete[] p; }',
  },
  "a template that a macro specialises": `template <class T> void destroy(T* p) { delete p; }
    «¦#define AS_ARRAY(T) template <> void destroy(T* p) { delete[] p; }»
    AS_ARRAY(float)
    void f() { float* p = new float[9]; destroy(p); }`,
  "a macro that moves a buffer to the heap": `#define GROW(p, n) «memset(p, 0, n)¦(p) = (char*)malloc(n)»
    void f() { char room[9]; char* p = room; GROW(p, 99); free(p); }`,
  "a macro that spares the local buffer": `#define DROP(p, local) if ((p) != «NULL¦(local)») free(p)
    void f() { char room[9]; char* p = room; DROP(p, room); }`,
  "an allocation of another build": `struct Pad { char* text; Pad(); ~Pad(); };
    Pad::Pad() {\n#ifdef OWN\ntext = new char[9];\n#else\ntext = lend();\n#endif\n}
    Pad::~Pad() {\n#«ifdef¦ifndef» OWN\nfree(text);\n#endif\n}`,
  "an allocation and a release that each have a switch": `void f() { void* p;
    #ifdef HAS_MEMALIGN\nposix_memalign(&p, 64, 99);\n#else\np = _aligned_malloc(99, 64);\n#endif
    #ifdef «HAS_MEMALIGN¦ON_WINDOWS»\n_aligned_free(p);\n#endif\n}`,
  "an allocator that the includer redefines": {
    "a.cpp": `#include <windows.h>
      «¦#define malloc(n) HeapAlloc(GetProcessHeap(), 0, n)»
      #include "part.cpp"
      void f() { char* p = make(); HeapFree(GetProcessHeap(), 0, p); }`,
    "part.cpp": "static char* make() { return (char*)malloc(9); }",
  },
  "a release that the includer redefines": {
    "a.cpp": `#include <windows.h>
      «¦#define free(p) HeapFree(GetProcessHeap(), 0, p)»
      #include "pad.h"
      #include "part.cpp"
      Pad::Pad() { text = (char*)HeapAlloc(GetProcessHeap(), 0, 9); }`,
    "pad.h": "#pragma once\nstruct Pad { char* text; Pad(); ~Pad(); };",
    "part.cpp": '#include "pad.h"\nPad::~Pad() { free(text); }',
  },
  "the same member of another part": `struct Side { char* text; }; struct Coin { Side head, tail; };
    void mint(Coin* c) { c->head.text = strdup("a"); c->tail.text = 0; }
    void melt(Coin* c) { delete[] c->«head¦tail».text; }`,
  "a struct that is filled from a list": `struct Box { int* cells; }; void widen(Box& b) { b.cells = new int[9]; }
    void f() { Box b{«¦new int»}; «widen(b);¦» delete b.cells; }`,
  "a struct that a library fills": `struct Blob { char* bytes; }; void pack(Blob* b) { b->bytes = new char[9]; }
    void fetch(Blob*); void f() { Blob b; «pack¦fetch»(&b); free(b.bytes); }`,
  "a struct that a library returns": `struct Blob { char* bytes; }; Blob* pack() { Blob* b = new Blob; b->bytes = new char[9]; return b; }
    Blob* fetch(); void f() { Blob* b = «pack¦fetch»(); free(b->bytes); }`,
  "a getter that allocates on the debug heap": `#include <windows.h>
    struct Dial : IDial { HRESULT get_Label(BSTR* out) { *out = «copyOf(label)¦new (_NORMAL_BLOCK, __FILE__, __LINE__) WCHAR[9]»; return S_OK; } };
    void f(IDial* dial) { BSTR label; dial->get_Label(&label); delete[] label; }`,
  "a getter that cannot be read": `#include <windows.h>
    struct Dial : IDial { HRESULT get_Label(BSTR* out) { *out = «copyOf(label)¦new TRACKED WCHAR[9]»; return S_OK; } };
    void f(IDial* dial) { BSTR label; dial->get_Label(&label); delete[] label; }`,
});

testLookAlikes("shallow-copy-of-owner", {
  "a private nested class that no copy takes along": `class Pool {
    struct Block { Block() : bytes(new char[64]) {} ~Block() { delete[] bytes; } char* bytes; } «¦*»first; };`,
  "a private nested class that is never copied": `class Pool { «public¦private»:
    struct Block { Block() : bytes(new char[64]) {} ~Block() { delete[] bytes; } char* bytes; }; Block* first; };`,
  "a local guard that its function never copies":
    "void f() { struct Guard { int* p; ~Guard() { delete p; } }; Guard first{new int}; «Guard second = first;¦» }",
});
