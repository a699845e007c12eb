import { testLookAlikes } from "../support/cases";

testLookAlikes("insert-does-not-update", {
  "a row that a table has twice": `#include <map>
 void f(std::map<int, const char*>& m) { m.insert(std::make_pair(1, "one")); m.insert(std::make_pair(1, "«uno¦one»")); }`,
  "a key that one of its methods changed": `#include <map>
    struct Day { void next() { ++n; } int get() const { return n; } bool operator<(const Day&) const; int n; };
    void f() { std::map<Day, int> m; Day d; m.insert({d, 1}); d.«get¦next»(); m.insert({d, 2}); }`,
});

testLookAlikes("insert-in-setter", {
  "a key that was just made": `#include <map>
    struct Timers { void setTimer(int id, int ms) { int key = «id¦startTimer(ms)»; all.insert({key, ms}); } std::map<int, int> all; };`,
  "a fixed entry": `#include <map>
    struct Words { void setLanguage(int id) { all.insert(std::make_pair(1, «id¦2»)); } std::map<int, int> all; };`,
});
