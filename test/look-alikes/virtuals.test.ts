import { expect, test } from "vitest";
import { findingsIn, testLookAlikes } from "../support/cases";

testLookAlikes("hidden-virtual", {
  "a fast path for the class's own kind": `struct In {}; struct Out { virtual void write(In* from); virtual void flush(); };
 struct Memory : Out, In { «¦virtual» void flush(); void write(Memory* from); };`,
  "a macro around an unused parameter's name": `struct Plot { virtual void draw(int& width); };
 struct Multi : Plot { void draw(int& «onChange(int)¦WXUNUSED(width)») {} };`,
  "a result of another sort":
    "struct Bar { virtual int hit(int x); }; struct Menu : Bar { «int¦char*» hit(int x) const; };",
  "a copy of the class's own part": `struct Item { virtual void copy(const Item& from); };
    struct Book : Item { virtual void copy(const Book& from) { «¦Item::copy(from);» pages = from.pages; } int pages; };`,
  "a branch that would leave the class abstract": `struct Rows { virtual void put(int& cell) = 0; };
    struct Table : Rows {\n«¦#ifdef LATER»\n void put(const int& cell);\n«¦#endif»\n };`,
  "a front for the base's function": `struct Pane { virtual void create(); virtual void create(int); };
    struct Tab : Pane { void create(long id) { key = id; «¦Pane::create();» } long key; };`,
  "an overload that is called as such": `struct Link {}; struct Job : Link {}; struct Chain { virtual void add(Link* link); };
    struct Jobs : Chain { void add(Job* job); }; void use(«Chain¦Jobs»& jobs, Job* job) { jobs.add(job); }`,
  "a shorter form that is called as such": `struct Pane { virtual void open(int id, int style = 0); virtual void open(char*); };
    struct Tab : Pane { void open(int id); }; void use(«Pane¦Tab»& tab) { tab.open(1); }`,
  "a method without its class's 'override'": `struct Dial { virtual void turn(int by); virtual void reset(); };
    struct Knob : Dial { void turn(double by); void reset() «¦override»; };`,
  "a twin that hands out a part to change": `struct Text { virtual const char* data() const; };
    struct Draft : Text { «const¦» char* data(); };`,
  "a number where the base gives an object": `struct Date {}; struct Cell { virtual «int¦Date» value() const; };
    struct Sum : Cell { int value(); };`,
  "a function that is already final": `struct Task { virtual void run(int& step); };
    struct Timed : Task { void run(int& step) «override¦final»; }; struct Poll : Timed { void run(int step); };`,
  "a pure function that is left to heirs": `struct Task { virtual void run() const = 0; };
    struct Shared : Task { void run(); }; struct Poll : Shared { «¦void run() const override;» };`,
  "two declarations for different builds": `struct Port {\n«¦#ifdef WIDE»\n virtual void put(long);\n«¦#endif»\n };
    struct Line : Port {\n#ifndef WIDE\n void put(int);\n#endif\n };`,
  "a front that converts its argument": `#include <string>\nstruct Log { virtual void open(const char* path); };
    struct Audit : Log { void open(const std::string& path) { «¦Log::open(path.c_str());» } };`,
});

testLookAlikes("virtual-call-in-constructor", {
  "an override that extends the base's work": `struct List { List() { rewind(); } virtual void rewind() { at = 0; } int at; };
    struct Menu : List { void rewind() override { «¦List::rewind();» chosen = 0; } int chosen; };
    void use(List& list) { list.rewind(); }`,
  "a notice that follows every change": `void repaint();
    struct Gauge { Gauge() { changed(); } void set(int to) { level = to; «¦changed();» } virtual void changed() {} int level; };
    struct Dial : Gauge { void changed() override { repaint(); } };`,
  "a setter whose override hands its value on": `void repaint();
    struct Gauge { Gauge() { set(0); } virtual void set(int to) { level = to; } int level; };
    struct Dial : Gauge { void set(int to) override { «¦Gauge::set(to);» repaint(); } };`,
  "a hook whose work the derived constructor does": `struct Form { Form() { build(); } virtual void build() {} };
    struct Login : Form { Login() { «¦addFields();» } void build() override { addFields(); } void addFields(); };`,
  "a call that the derived class switches off": `void connect();
    struct Feed { Feed(bool opens) { if (opens) open(); } virtual void open() {} };
    struct Remote : Feed { Remote() : Feed(«true¦false») {} void open() override { connect(); } };`,
  "a call that is never run": "struct Job { Job() { bool is = «¦noexcept»(run()); } virtual bool run() = 0; };",
});

const shapes = `struct Shape { virtual ~Shape(); bool inherits(const char*); int sort(); int id; };
  struct Disc : Shape { int radius; }; struct Box : Shape {};\n`;

testLookAlikes("missing-override", {
  "COM's own mark": "struct A { virtual HRESULT f() = 0; }; struct B : A { «HRESULT¦IFACEMETHODIMP» f(); };",
  "Visual C++'s explicit override": "struct A { virtual void f() = 0; }; struct B : A { virtual void «¦A::»f() {} };",
  "an 'override' that an old compiler's macro hides": `#ifdef OLD\n#define override\n#endif
    struct A { virtual void f(); }; struct B : A { void f() «¦override»; };`,
});

testLookAlikes("non-virtual-destructor", {
  "an interface from a factory of the platform's kind":
    "struct Socket { virtual void send() = 0; }; Socket* «¦WINAPI» Accept();",
  "an interface that its module destroys":
    'struct View { virtual void show() = 0; }; extern "C" { bool «Hide¦Destroy»View(View* view); }',
  "a class under a pragma":
    '«¦#pragma clang diagnostic ignored "-Wnon-virtual-dtor"»\nstruct View { virtual void show() = 0; };',
  "an interface that counts references":
    "struct Blob { virtual void retain() = 0; virtual void «flush¦unref»() = 0; };",
  "an interface that a plug-in's interface takes": `struct Host { virtual void log() = 0; };
    struct Addin { virtual void start(«int¦Host*» host) = 0; virtual void destroy() = 0; };`,
  "an interface that is joined with a plug-in's": `struct Tuner { virtual void Release() = 0; };
    struct Scanner { virtual void scan() = 0; }; struct Both : «¦Tuner,» Scanner {};`,
  "an interface from a C factory in another file": {
    "addin.h": "struct Addin { virtual void run() = 0; };",
    "clock.cpp": '#include "addin.h"\nextern «¦"C"» Addin* makeClock() { return 0; }',
  },
  "an interface from a factory that is looked up": `struct Addin { virtual void run() = 0; }; typedef Addin* (*Maker)();
    Maker find(void* module) { return (Maker)«registered¦dlsym»(module, "make"); }`,
  "a base that its heirs hide":
    "struct Timeout { virtual void fire() = 0; }; class Poll final : «public¦private» Timeout { void fire() override; };",
  "a base whose heirs cannot be deleted":
    "struct Core { virtual void take(); }; class Taker : public Core { «public¦protected»: ~Taker(); };",
});

testLookAlikes("delete-through-base", {
  "a local handle that was cast from the real class": `struct Values { int n; }; struct gr_values : Values {};
 void use() { gr_values* p = «new gr_values¦static_cast<gr_values*>(clone())»; delete static_cast<Values*>(p); }`,
  "a pointer that was released and cleared": `struct Sink { virtual void put() = 0; };
 struct Graph { ~Graph() { if (sink) { sink->put(); «¦sink = 0;» } stop(); delete sink; } Sink* sink; };`,
  "the empty handle of a C interface": `struct Values { int n; }; struct gr_values : Values { «int more;¦» };
 void destroy(gr_values* p) { delete static_cast<Values*>(p); }`,
  "a stand-in that is not on the heap": `struct Pen { int width; }; struct NoPen : Pen {}; NoPen none;
 void draw(bool inks) { Pen* pen = «new NoPen¦&none»; if (inks) pen = new Pen; if (pen != &none) delete pen; }`,
  "an object that is only borrowed": `struct Pen { int width; }; struct Quill : Pen {};
 struct Desk { Desk() : pen(new Pen), owns(true) {} Desk(Quill* lent) : pen(lent), owns(false) {}
 ~Desk() { if («pen¦owns») delete pen; } Pen* pen; bool owns; };`,
  "a member that has just got a plain object": `struct Pen { int width; }; struct Quill : Pen {};
 struct Desk { void lend() { pen = new Quill; } void test() { «¦pen = new Pen;» delete pen; } Pen* pen; };`,
  "a derived object that goes another way": `struct Pen { int sort; }; struct Quill : Pen {}; void recycle(Quill*);
 void use(bool old) { Pen* pen = old ? new Quill : new Pen; if (old) recycle(static_cast<Quill*>(pen)); «¦else» delete pen; }`,
  "an 'operator delete' that has the object destroy itself": `void discard(void*); struct Voice { virtual void destroy() = 0;
 void operator delete(void* p) { «discard(p)¦static_cast<Voice*>(p)->destroy()»; } }; void end(Voice* voice) { delete voice; }`,
  "a destroying 'operator delete'": `struct Term { int tag; void operator delete(«void*¦Term*, std::destroying_delete_t»); };
 struct Sum : Term {}; void use() { Term* term = new Sum; delete term; }`,
});

testLookAlikes("null-check-after-static-cast", {
  "an object that was asked about itself": `${shapes} int f(Shape* s) { if (s «¦&& s->inherits("Disc")») {
    Disc* d = static_cast<Disc*>(s); if (d) return d->radius; } return 0; }`,
  "an answer that is kept in a local": `${shapes} int f(Shape* s, int other) { int sort = s->sort();
    if («other¦sort» != 1) return 0; Disc* d = static_cast<Disc*>(s); return d ? d->radius : 0; }`,
  "a case of a switch": `${shapes} int f(Shape& s, int code) { «if (code) {¦switch (code) { case 1:»
    if (Disc* d = static_cast<Disc*>(&s)) return d->radius; } return 0; }`,
  "an object that was made as that class": `${shapes} int f() { Shape* s = new «Box¦Disc»;
    Disc* d = static_cast<Disc*>(s); return d ? d->radius : 0; }`,
});

testLookAlikes("unchecked-dynamic-cast", {
  "a framework's object, which is tested late out of habit": `«struct Item { virtual ~Item(); }; struct Other : Item {};¦» struct Row : Item { int line; };
    int f(Item* item) { Row* row = dynamic_cast<Row*>(item); int n = row->line; if (!row) return 0; return n; }`,
  "a test of the result and not of the operand": `${shapes} struct Copier { virtual int copy(Shape* s) { if (!s) return -1;
    Disc* d = dynamic_cast<Disc*>(s); if (!«s¦d») return -2; return d->radius; } };`,
  "an owner of the right class": `#include <memory>\n${shapes} int f() { std::unique_ptr<Shape> s = std::make_unique<«Box¦Disc»>();
    return dynamic_cast<Disc*>(s.get())->radius; }`,
});

test("non-virtual-destructor is silent where the build turns the compiler's warning off", () => {
  const countWith = (disabledWarnings) =>
    findingsIn(
      { "a.cpp": "struct Sink { virtual void take() = 0; };" },
      { select: ["non-virtual-destructor"], disabledWarnings },
    ).length;
  expect([["-Wshadow"], ["-Wnon-virtual-dtor"]].map(countWith)).toEqual([1, 0]);
});

testLookAlikes("non-virtual-destructor", {
  "the base of an interface that its own module destroys": `struct Device { virtual int memory() = 0; };
    struct Printer : Device { virtual void «Flush¦Release»() = 0; }; // NOLINT`,
});

const switched = (name, word) => `«¦#ifdef STRICT»\n#define ${name} ${word}\n«¦#else\n#define ${name}\n#endif»\n`;

testLookAlikes("hidden-virtual", {
  "a macro that is 'const' in some builds": `${switched("QUERY", "const")}
    struct Pump { virtual int rate() QUERY; }; struct Jet : Pump { int rate(); };`,
  "such a macro in a parameter": `${switched("INPUT", "const")} #define TEXT_IN INPUT char*
    struct Pump { virtual void name(TEXT_IN text); }; struct Jet : Pump { void name(char* text); };`,
  "a macro out of sight where 'const' would stand":
    "struct Pump { virtual int rate() const; }; struct Jet : Pump { int rate() «LIB_NOEXCEPT¦LIB_QUERY»; };",
  "a macro out of sight in the parameter that differs": `struct Pump { virtual void name(const char* text, char* unit); };
    struct Jet : Pump { void name(«¦LIB_INPUT» char* text, «LIB_OUTPUT¦» char* unit); };`,
  "an '#if' inside the signature": `struct Pump { virtual int rate()\n«¦#if API > 2»\n const\n«¦#endif»\n; };
    struct Jet : Pump { int rate(); };`,
  "a wrapper that only forwards": `struct Pump { virtual void set(int& rate); };
    struct Jet : Pump { void set(int rate); int last; }; void Jet::set(int to) { «last = to;¦assert(to);» Pump::set(to); }`,
  "a wrapper that passes its argument unchanged": `struct Pump { virtual int flow(int rate) const; };
    struct Jet : Pump { int flow(int rate) { return static_cast<const Pump*>(this)->flow(rate «* 2¦»); } };`,
  "a typed wrapper": `struct Link {}; struct Job : Link {}; struct Chain { virtual Link* add(Link* link); int size; };
    struct Jobs : Chain { virtual Job* add(Job* job) { Link* added = Chain::add(job); «size++;¦» return (Job*) added; } };`,
});

testLookAlikes("virtual-call-in-constructor", {
  "an override that is called by a file that knows only the base": {
    "port.h":
      "#pragma once\nvoid flush(); struct Port { virtual ~Port() { close(); } virtual void close() { flush(); } };",
    "modem.h": '#include "port.h"\nstruct Serial : Port {};',
    "modem.cpp": '#include "modem.h"\nvoid hangUp(); struct Modem : Serial { void close() override { hangUp(); } };',
    "owner.cpp": '#include "port.h"\nvoid drop(Port* port) { «¦port->close();» delete port; }',
  },
  "an override that a destructor calls on another object": `void flush(); void hangUp();
    struct Port { virtual ~Port() { close(); } virtual void close() { flush(); } };
    struct Hub : Port { ~Hub() { «¦m_port->close();» } Port* m_port; }; struct Modem : Port { void close() override { hangUp(); } };`,
});

testLookAlikes("non-virtual-destructor", {
  "a leaf that adds a virtual function in a source file": `class Rule { protected: ~Rule(); public: virtual void apply(); };
    struct Fake : Rule { void apply() override; virtual void reset(); }; «struct Faker : Fake {};¦»`,
});

const stage = `#include <vector>\n${shapes} struct Stage { std::vector<Shape*> all; Shape* current;
  void fill() { all.push_back(new Box); current = new Box; }`;

testLookAlikes("unchecked-dynamic-cast", {
  "an element that is picked by its position": `${stage} int f() { auto at = all.begin();
    «for (; at != all.end(); ++at)¦» dynamic_cast<Disc*>(*at)->radius = 0; return 0; } };`,
  "a member whose state the caller knows": `${stage} int measure() { return dynamic_cast<Disc*>(current)->radius; }
    int start() { current = new Disc; return «0¦measure()»; } };`,
});
