import { testLookAlikes } from "../support/cases";

testLookAlikes("throw-in-destructor", {
  "an argument that turns the throw off": `struct Query { ~Query() { close(«true¦false»); }
 void close(bool loud) { int rc = finish(); if (loud && rc != 0) throw 1; } };`,
  "a size of zero": `template <size_t most> struct Array { ~Array() { resize(«9¦0»); }
 void resize(t_size size) { if (size > limit) throw 1; } t_size limit; };`,
  "a call that a macro puts into a try": `#define RUN(x) «x¦try { x; } catch (...) {}»
    struct File { void close() { if (fclose(f) != 0) throw 1; } ~File() { RUN(close()); } FILE* f; };`,
  "a helper that raises a lack of memory": `void raise(int code) { throw code; }
    struct File { ~File() { if (!flush()) raise(«DiskFull¦OutOfMemory»); } };`,
  "a state that changes only on a path that has left": `struct File {
    void close() { if (!open) throw 1; open = false; }
    ~File() { if (!open) return; if (empty) { open = false; «¦return;» } close(); }
    bool open, empty; };`,
});

testLookAlikes("exception-specification", { "Visual C++'s throw(...)": "void run() throw(«int¦...»);" });

testLookAlikes("catch-by-value", {
  "an alias that may be a reference": `template <class Err> struct Matcher {
 using Caught = typename std::conditional<sizeof(Err), const Never&, const std::exception&>::type;
 void run() { try { g(); } catch («Err¦Caught» e) { log(e.what()); } } };`,
  "a class that wraps an error code":
    "struct Status { int code; }; «void¦Status» f() { try { g(); } catch (Status s) { log(s); } }",
  "code that is put aside":
    "struct E { int n; };\n#ifdef «USE_NET¦NOT_YET»\nvoid f() { try { g(); } catch (E e) {} }\n#endif",
  "a switch of that kind, until something defines it": {
    "config.h": "«#define¦#undef» NET_IMPLEMENTED\n",
    "a.cpp": "struct E { int n; };\n#if defined(NET_IMPLEMENTED)\nvoid f() { try { g(); } catch (E e) {} }\n#endif",
  },
});
