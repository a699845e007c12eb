import { testLookAlikes } from "../support/cases";

testLookAlikes("hidden-virtual", {
  "a front for the base's function": `struct Pane { virtual void create(); virtual void create(int); };
    struct Tab : Pane { void create(long id) { key = id; «¦Pane::create();» } long key; };`,
});

testLookAlikes("virtual-call-in-constructor", {
  "an override that extends the base's work": `struct List { List() { rewind(); } virtual void rewind() { at = 0; } int at; };
    struct Menu : List { void rewind() override { «¦List::rewind();» chosen = 0; } int chosen; };
    void use(List& list) { list.rewind(); }`,
});
