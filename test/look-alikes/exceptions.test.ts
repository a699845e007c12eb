import { testLookAlikes } from "../support/cases";

testLookAlikes("throw-in-destructor", {
  "a check inside a lock's own class": `struct «Ledger¦CriticalSection» { void leave() { if (depth == 0) throw 1; } int depth; };
    struct Scope { ~Scope() { held.leave(); } «Ledger¦CriticalSection» held; };`,
  "a check of the calling thread": `struct Loop { ~Loop() { quit(); } unsigned owner;
    void quit() { if («GetTickCount¦GetCurrentThreadId»() != owner) throw 1; } };`,
  "a call that wakes a thread": `struct Loop { ~Loop() { «sendRest¦wakeUp»(); } int fd;
    void «sendRest¦wakeUp»() { if (write(fd, "x", 1) < 0) throw 1; } };`,
  "a guard that undoes its constructor": `struct Indent { void push() { ++depth; } int depth;
    void pop() { if (depth == 0) throw 1; --depth; } };
    class Scope { Indent& indent; public: Scope(Indent& i) : indent(i) { indent.push(); } ~Scope() { indent.pop(); }
    «void endEarly() { indent.pop(); }¦» };`,
  "a singleton's service": `struct Journal { static Journal& instance(); int fd;
    void «flush¦note»() { if (fsync(fd) != 0) throw 1; } };
    struct Job { ~Job() { Journal::instance().«flush¦note»(); } };`,
  "a finishing word that is not the verb": {
    "bus.h": `inline void send() { if (fsync(1) != 0) throw 1; }
    inline void «closeBus¦queueBusCloseEvent»() { send(); }`,
    "a.cpp": '#include "bus.h"\nstruct Job { ~Job() { «closeBus¦queueBusCloseEvent»(); } };',
  },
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
  "a bare throw with nothing to pass on": `void check(int rc) { if (rc != 0) throw« rc¦»; }
    struct File { ~File() { check(fclose(f)); } FILE* f; };`,
  "a throw after the end of the program": `void die() { «puts("bye")¦abort()»; throw 1; }
    struct File { ~File() { if (fclose(f)) die(); } FILE* f; };`,
  "a guard that a getter has answered": `struct File { ~File() { if («named¦isOpen()») close(); }
    void close() { if (!f) throw 1; } bool isOpen() const { return f != nullptr; } FILE* f; bool named; };`,
  "a guard that the loop has answered": `struct Stack { ~Stack() { while («owns¦count > 0») pop(); }
    void pop() { if (count == 0) throw 1; --count; } int count; bool owns; };`,
  "a member's guard that has been answered": `struct Deal { void undo() { if (!live) throw 1; }
    bool isLive() const { return live; } bool live; };
    struct Scope { ~Scope() { if («owns¦deal.isLive()») deal.undo(); } Deal deal; bool owns; };`,
  "a static test that only reads": `int* app; struct App { static bool running() { return «ping()¦app != nullptr»; } };
    struct View { void show() { if (!App::running()) throw 1; } };
    struct Frame { ~Frame() { if (App::running()) next->show(); } View* next; };`,
  "a flag that was set some lines before": `struct File { ~File() { quiet = «false¦true»; puts("bye"); close(); }
    void close() { if (fclose(f) && !quiet) throw 1; } FILE* f; bool quiet; };`,
  "an address to store the error at": `struct File { ~File() { int code; close(«nullptr¦&code»); }
    void close(int* out) { if (fclose(f)) { if (out) *out = 1; else throw 1; } } FILE* f; };`,
  "another case of a switch": `enum Mode { Off, On }; struct Lamp { ~Lamp() { turn(«On¦Off»); }
    void turn(Mode mode) { switch (mode) { case Off: break; case On: if (light()) throw 1; } } };`,
  "a template's switch": `template <bool loud> void check(int rc) { if (rc) { «¦if constexpr (loud)» throw 1; } }
    struct File { ~File() { check<false>(fclose(f)); } FILE* f; };`,
  "a search of the callee's own": `struct Entry { ~Entry() { leave(); } int id; bool busy;
    void leave() { const int at = id - 1; if («busy¦at < 0») throw 1; } };`,
  "a try that comes from a macro's macro": `#define GUARDED(x) «x¦try { x; } catch (...) {}»
    #define RUN(x) GUARDED(x)
    struct File { void close() { if (fclose(f)) throw 1; } ~File() { RUN(close()); } FILE* f; };`,
  "a test that nothing is thrown": `struct Fixture { void close() { if (fclose(f)) throw 1; }
    ~Fixture() { «TIMED¦EXPECT_NO_THROW»(close()); } FILE* f; };`,
  "a macro that throws for a failed assertion": `#define DEMAND(c) if (!(c)) throw «Busy¦AssertionFailure»(#c)
    struct Pool { ~Pool() { DEMAND(used == 0); } int used; };`,
  "a handler whose name is in a macro": `#include <stdexcept>
    #define IF_TRACING(x)
    struct Jam : std::runtime_error { Jam(); }; struct File { void close() { if (fclose(f)) throw Jam(); } FILE* f;
    ~File() { try { close(); } catch («std::logic_error& e¦std::exception& IF_TRACING(e)») {} } };`,
  "a handler that is all macro": `struct File { void close() { if (fclose(f)) throw 1; } FILE* f; ~File(); };
    File::~File() try { close(); } «catch (...) {}¦CATCH_LOG_RETURN()»`,
});

testLookAlikes("exception-specification", { "Visual C++'s throw(...)": "void run() throw(«int¦...»);" });

testLookAlikes("catch-by-value", {
  "an alias that may be a reference": `template <class Err> struct Matcher {
 using Caught = typename std::conditional<sizeof(Err), const Never&, const std::exception&>::type;
 void run() { try { g(); } catch («Err¦Caught» e) { log(e.what()); } } };`,
  "a class that wraps an error code":
    "struct Status { int code; }; «void¦Status» f() { try { g(); } catch (Status s) { log(s); } }",
  "a library's name for a pointer": "void f() { try { g(); } catch (PException e) { e«.¦->»Show(); } }",
  "a library's name for an enum": "void f() { try { g(); } catch (PortException e) { «log(e);¦switch (e) {}» } }",
  "a standard error code":
    "#include <system_error>\nvoid f() { try { g(); } catch (std::«system_error¦error_code» e) {} }",
  "code that is put aside":
    "struct E { int n; };\n#ifdef «USE_NET¦NOT_YET»\nvoid f() { try { g(); } catch (E e) {} }\n#endif",
  "a switch of that kind, until something defines it": {
    "config.h": "«#define¦#undef» NET_IMPLEMENTED\n",
    "a.cpp": "struct E { int n; };\n#if defined(NET_IMPLEMENTED)\nvoid f() { try { g(); } catch (E e) {} }\n#endif",
  },
});

testLookAlikes("mfc-exception-leak", {
  "a method that deletes its exception": `struct Jam : CException { void Tell() { ReportError(); «¦Delete();» } };
    void f() { try { g(); } catch (Jam* e) { e->Tell(); } }`,
  "a deletion through a star": "void f() { try { g(); } catch (CException* e) { (*e).«ReportError¦Delete»(); } }",
  "a test of the flag that Delete tests":
    "void f(bool b) { try { g(); } catch (CException* e) { if («b¦e->m_bAutoDelete») e->Delete(); } }",
  "a helper that catches it again": `void sort() { try { «g()¦throw»; } catch (CException* e) { e->Delete(); } }
    void f() { try { g(); } catch (CException*) { sort(); } }`,
  "an exception that is kept for later":
    "void f(std::exception_ptr& p) { try { g(); } catch (CException*) { p = «nullptr¦std::current_exception()»; } }",
  "a macro that is out of sight": "void f() { try { g(); } catch (CException* e) { «g()¦HANDLE_ERROR»; } }",
});

const parser = "struct Fault {};\nint parse() throw(Fault);";
const servant = `#include "skeleton.h"\nstruct Bank : Skeleton { void pay() throw(Fault); };`;

testLookAlikes("exception-specification", {
  "a tool's output": `// Copyright Acme\n// «Written¦Generated» by the stub compiler\n${parser}`,
  "a notice, unlike prose": `/* «This applies unless copies are object code\n * generated¦This file was generated» by a compiler. */\n${parser}`,
  "a ban on edits": `// Stubs, «¦do not edit: »all generated at build time\n${parser}`,
  "a tool's output, unless it has been adopted": `// Generated by a designer«, but modified since¦»\n${parser}`,
  "an override of a generated function": {
    "skeleton.h":
      "// Generated by the stub compiler\nstruct Fault {};\nstruct Skeleton { virtual void pay()« ¦ throw(Fault)»; };",
    "a.cpp": servant,
  },
  "the definition of such an override": {
    "skeleton.h":
      "// Generated by the stub compiler\nstruct Fault {};\nstruct Skeleton { virtual void «lend¦pay»() throw(Fault); };",
    "bank.h": `// NOLINTBEGIN\n${servant}\n// NOLINTEND`,
    "a.cpp": '#include "bank.h"\nvoid Bank::pay() throw(Fault) {}',
  },
  "a list whose base and exceptions are both out of sight": `«struct Fault {};¦»\n${servant}`,
});

testLookAlikes("catch-by-value", {
  "a reference, where a tool's output keeps its warnings":
    "// Generated by the stub compiler\nstruct E { int n; };\nvoid f() { try { g(); } catch (E«¦&» e) {} }",
});

testLookAlikes("rethrow-by-copy", {
  "a copy that its own function drops": `struct Fault { int code; };
    void f() { try { try { g(); } catch (Fault& e) { throw e; } } catch (Fault& last) { log(«last¦0»); } }`,
  "a copy that no outer handler passes on": `struct Fault { int code; };
    void f() { try { try { g(); } catch (Fault& e) { throw e; } } catch (...) { «throw¦return»; } }`,
});
