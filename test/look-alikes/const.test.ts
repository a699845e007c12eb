import { testLookAlikes } from "../support/cases";

testLookAlikes("const-method-leaks-pointer", {
  "a view of a caller's buffer": `struct Slice {
    Slice(char* from, int n) : text(«nullptr¦from»), length(n) {} char* chars() const { return text; }
    private: char* text; int length; };`,
});

testLookAlikes("const-cast-instead-of-mutable", {
  "a getter that only lacks its const": `struct Counter { int count() { return «++¦»n; } int n; };
    struct Shop { int sold() const { return const_cast<Shop*>(this)->counter.count(); } Counter counter; };`,
});

testLookAlikes("method-could-be-const", {
  "a write through a number that stands for a pointer":
    "struct Cell { int get() { return «*(const int*)address¦*(int*)address = 1»; } unsigned long address; };",
  "a method whose address is taken without its class": `struct Pane { int width() { return w; } int w;
    Pane() { «¦bind(this, &width);» } };`,
  "a method that is named as a command": "struct Pane { void «draw¦init»() { int x = w; } int w; };",
});
