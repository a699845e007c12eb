import { testLookAlikes } from "../support/cases";

testLookAlikes("insert-does-not-update", {
  "a row that a table has twice": `#include <map>
 void f(std::map<int, const char*>& m) { m.insert(std::make_pair(1, "one")); m.insert(std::make_pair(1, "«uno¦one»")); }`,
  "a row of constants that a table has twice": `#include <map>
    enum Tone { Low, High }; void f(std::map<int, Tone>& m) { m.insert({1, Low}); m.insert({1, «High¦Low»}); }`,
  "a key that counts the map's entries": `#include <map>
    void f(std::map<size_t, int>& m, std::map<size_t, int>& n) { m.insert({«n¦m».size(), 1}); m.insert({«n¦m».size(), 2}); }`,
  "a key that points into a buffer": `#include <map>
    #include <string>
    void f(std::map<std::string, int>& m) { char text[9] = "a", other[9]; const char* key = text;
    m.insert({key, 1}); «other¦text»[0] = 'b'; m.insert({key, 2}); }`,
  "a key that one of its methods changed": `#include <map>
    struct Day { void next() { ++n; } int get() const { return n; } bool operator<(const Day&) const; int n; };
    void f() { std::map<Day, int> m; Day d; m.insert({d, 1}); d.«get¦next»(); m.insert({d, 2}); }`,
});

testLookAlikes("insert-in-setter", {
  "a key that was just made": `#include <map>
    struct Timers { void setTimer(int id, int ms) { int key = «id¦startTimer(ms)»; all.insert({key, ms}); } std::map<int, int> all; };`,
  "an empty value that only makes room": `#include <map>
    #include <string>
    struct Notes { void update(int id) { all.emplace(id, std::string(«label(id)¦»)); } std::map<int, std::string> all; };`,
  "a fixed entry": `#include <map>
    struct Words { void setLanguage(int id) { all.insert(std::make_pair(1, «id¦2»)); } std::map<int, int> all; };`,
});
