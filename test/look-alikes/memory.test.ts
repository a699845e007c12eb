import { testLookAlikes } from "../support/cases";

testLookAlikes("unpaired-operator-new", {
  "Visual C++'s debug heap": "void* operator new(size_t n) { return «take(n)¦_malloc_dbg(n, 1, 0, 0)»; }",
});

testLookAlikes("null-check-after-new", {
  "a replaced operator that gives null": {
    "heap.cpp": "«¦void* operator new(size_t n) { return HeapAlloc(heap, 0, n); }»",
    "a.cpp": "struct A {}; bool make() { A* a = new A; if (!a) return false; return keep(a); }",
  },
});
