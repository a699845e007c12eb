import { testLookAlikes } from "../support/cases";

testLookAlikes("const-method-leaks-pointer", {
  "a class that stands for a pointer": `struct Row { ~Row() { delete[] v; } int* cells() const { return v; }
    operator «const¦» int*() const { return v; } private: int* v; };`,
  "a lock": `struct Port { ~Port() { delete guard; } «int¦CRITICAL_SECTION»* sync() const { return guard; }
    private: «int¦CRITICAL_SECTION»* guard; };`,
  "a view of a caller's buffer": `struct Slice {
    Slice(char* from, int n) : text(«nullptr¦from»), length(n) {} char* chars() const { return text; }
    private: char* text; int length; };`,
  "a buffer that a method is handed": `struct Lexer { void feed(char* from) { text = «new char[8]¦from»; }
    char* rest() const { return text; } private: char* text; };`,
  "a cursor": `struct Lexer { void skip() { «++*at¦++at»; } char* rest() const { return at; } private: char* at; };`,
  "a pointer that a derived class may aim": `struct Lexer { char* rest() const { return at; } «private¦protected»: char* at; };`,
  "a pointer that a friend may aim": `struct Page { «¦friend struct Pool;» char* bytes() const { return at; } private: char* at; };`,
  "a pointer that a method out of sight may aim": `struct Page { void fill(«const¦» char* from);
    char* bytes() const { return at; } private: char* at; };`,
  "memory that is shared or may be borrowed": `struct Row { ~Row() { if («v¦--*users == 0») delete[] v; }
    int* cells() const { return v; } private: int* v; int* users; };`,
  "a pointer to read-only text": `struct Word { char* raw() const { return (char*)at; } private: «¦const» char* at; };`,
  "a public pointer": `struct Row { ~Row() { delete[] v; } int* cells() const { return v; } «private:¦» int* v; };`,
  "an object that is no record": `struct Slot { int index() const; «¦private:» int at; };
    struct Image { ~Image() { delete slot; } Slot* view() const { return slot; } private: Slot* slot; };`,
  "elements that cannot be changed": `struct Slot { void bump() «¦const»; private: int at; };
    struct Image { ~Image() { delete[] slots; } Slot* views() const { return slots; } private: Slot* slots; };`,
  "an object of a framework": `struct Meter «¦: Gauge» { int step; };
    struct Job { ~Job() { delete meter; } Meter* progress() const { return meter; } private: Meter* meter; };`,
  "a holder of any one object": `template <class T> struct Lazy { ~Lazy() { delete«[]¦» held; }
    T* value() const { return held; } private: T* held; };`,
  "a resource with a deleter of its own": `#include <memory>
    struct codec { int rate; }; struct Closer { void operator()(codec*) const; };
    struct Decoder { codec* native() const { return c.get(); } private: std::unique_ptr<codec«¦, Closer»> c; };`,
  "an override of a library's method": `struct Row : Blob { ~Row() { delete[] v; }
    int* cells() const «¦override» { return v; } private: int* v; };`,
  "a holder that gives its pointer up": `struct Row { ~Row() { delete[] v; } «void¦int*» release();
    int* cells() const { return v; } private: int* v; };`,
  "a cast beside a read-only accessor": `struct Word { const char* text() const { return «other¦own»; }
    char* raw() const { return const_cast<char*>(own); } private: char own[8], other[8]; };`,
  "a pointer that is named as the one to write through": `struct Row { char* writePtr() const { return (char*)«writeArea¦area»; }
    private: char area[8], writeArea[8]; };`,
  "a name that promises writing": `struct Row { ~Row() { delete[] v; } int* «¦mutable_»cells() const { return v; } private: int* v; };`,
});

testLookAlikes("const-cast-instead-of-mutable", {
  "a cast that only drops volatile": `struct Gate { «¦mutable» volatile long users;
    void enter() const { InterlockedIncrement((long*)&users); } };`,
  "MFC's two-way Serialize": `struct Board { void «Load¦Serialize»(CArchive& ar) { if (ar.IsLoading()) n = 0; }
 void save(CArchive& ar) const { const_cast<Board*>(this)->«Load¦Serialize»(ar); } int n; };`,
  "an unseen class that is no lock":
    "struct Map { void draw() const { «ScopedLock¦PixelData» it(const_cast<Image&>(image)); } Image image; };",
  "the members of a class inside the callee": `struct Dir { int count() const { const_cast<Dir*>(this)->load(); return n; }
    void load() { struct Reader { void open() { handle = 1; } int handle; }; «n = 1;¦» } int n; };`,
  "a getter that only lacks its const": `struct Counter { int count() { return «++¦»n; } int n; };
    struct Shop { int sold() const { return const_cast<Shop*>(this)->counter.count(); } Counter counter; };`,
  "a method of an element that only lacks its const": `struct Line { int total() { return «++¦»n; } int n; };
    struct Bill { int sum() const { return const_cast<Bill*>(this)->first(); }
    int first() { return lines[0].total(); } Line lines[4]; };`,
  "a function that only reads its reference": `int peek(int& n) { return «++¦»n; }
    struct Bill { int sum() const { return peek(const_cast<int&>(n)); } int n; };`,
  "a constructor that copies its reference": `struct Cursor { Cursor(Shared& from) : held(from) {} Shared«&¦» held; };
    struct List { Cursor first() const { return Cursor(const_cast<List*>(this)->items); } Shared items; };`,
  "a query of an unseen class": `struct List { int size() const { return const_cast<List*>(this)->items.«Add(1)¦Save(1)»; } Array items; };`,
  "a member that goes to an unseen function": `struct List { void show() const { «swap¦render»(const_cast<List*>(this)->items, spare); } Array items; };`,
  "an address that is only returned": `#include <memory>
    struct Slot { int* at() const { return «&++¦std::addressof»(const_cast<Slot*>(this)->n); } int n; };`,
  "an address that goes to a C library": `struct Key { void save() const { «memset¦key_export»(&const_cast<key_ctx&>(ctx), 0, 4); } key_ctx ctx; };`,
  "an address that a function only reads through": `int peek(int* n) { return «++¦»*n; }
    struct Bill { int sum() const { return peek(&const_cast<Bill*>(this)->n); } int n; };`,
  "a reference that goes to a function with no body": `struct Sum { int n; }; void show(Sum& sum)« { sum.n = 0; }¦;»
    struct Bill { void print() const { show(const_cast<Sum&>(sum)); } Sum sum; };`,
  "a local reference that is only read": `struct Bill { int sum() const { int& all = const_cast<int&>(n); return «++¦»all; } int n; };`,
  "a query with no body": `struct Store { int count(); int clear(); };
    struct Shop { int sold() const { return const_cast<Shop*>(this)->store.«clear¦count»(); } Store store; };`,
  "a getter that calls another": `struct Store { int count() { return raw(); } int raw() { return «++¦»n; } int n; };
    struct Shop { int sold() const { return const_cast<Shop*>(this)->store.count(); } Store store; };`,
  "a block that is no lock": `struct Disk { void show() const { «lockAll¦printBlock»(const_cast<Table&>(table)); } Table table; };`,
  "a write that a flag turns off": `struct Pool { int find(bool add) { if (n == 0 && add) n = 1; return n; } int n;
    int peek() const { return ((Pool*)this)->find(«true¦false»); } };`,
  "a write that a default argument turns off": `struct Pool { int find(bool add = «true¦false»); int n;
    int peek() const { return const_cast<Pool*>(this)->find(); } };
    int Pool::find(bool add) { if (!add) return n; return ++n; }`,
  "a write in another mode": `enum Mode { Look, Take }; struct Pool { int n;
    int use(Mode mode) { switch (mode) { case Look: break; case Take: --n; } return n; }
    int peek() const { return const_cast<Pool*>(this)->use(«Take¦Look»); } };`,
  "a loop that only reads": `struct List { int sum() const { int all = 0;
    for (int& n : const_cast<List*>(this)->items) all += «++¦»n; return all; } int items[4]; };`,
});

testLookAlikes("method-could-be-const", {
  "a getter whose name a macro pastes": `#define PROPERTY(name) bind(&Pane::«put_¦get_»##name)
 struct Pane { int get_Width() { return w; } int w; };`,
  "a write to a member that is named as its type":
    "struct Cell { union data { struct bits { int low; } bits; } data; int peek() { return «data.bits.low¦data.bits.low = 1»; } };",
  "a write through 'this' to a member that is named as its enum":
    "struct Cell { enum mode { on, off } mode; int peek() { return this->mode «==¦=» on; } };",
  "a handler": "struct Pane { int «Hit¦OnHitTest»(int x) { return x < w; } int w; };",
  "a write through a number that stands for a pointer":
    "struct Cell { int get() { return «*(const int*)address¦*(int*)address = 1»; } unsigned long address; };",
  "a method whose address is taken without its class": `struct Pane { int width() { return w; } int w;
    Pane() { «¦bind(this, &width);» } };`,
  "a method that is named as a command": "struct Pane { void «draw¦init»() { int x = w; } int w; };",
  "a cast that calls a writing conversion": `struct Desc {}; struct Builder { operator const Desc&() «const¦»;
    const Desc* address() { return &static_cast<const Desc&>(*this); } };`,
  "a command that returns an index": `struct List { long send(int message) const; short «width¦addRow»() { return send(1); } };`,
  "a command that fills in a result": `bool signalAll(int id, int* count);
    struct Child { bool «probe¦kill»(int* count) { return signalAll(id, count); } int id; };`,
  "a read that consumes from a handle": `struct Port { int handle() const; long next(char* to) { return «peek¦::read»(handle(), to, 1); } };`,
  "a command that sends through a C library": `struct Bank { int id;
    int putRow(double* row) { int to = id; «MPI_Get_count¦MPI_Send»(row, to); return 1; } };`,
  "a body that includes code": `struct Table { int grow() {
«¦#include "columns.def"»
    return n; } int n; };`,
  "a writable iterator of an unseen container": `struct Tracks { Store::«const_¦»iterator last() { return at; } Store::«const_¦»iterator at; };`,
});
