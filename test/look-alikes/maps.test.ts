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
  "a key that comes from a tested parameter": `#include <map>
    struct Job { int id; }; Job load(int);
    struct Jobs { std::map<int, Job> jobs;
    void setJob(int id) { if («ready()¦!isKnown(id)») { Job job = load(id); jobs.insert({job.id, job}); } } };`,
  "an entry that neither the name nor a parameter speaks of": `#include <map>
    struct World { std::map<int, int> births; int newest, frame;
    void «updateBirths¦update»(float seconds) { births.insert({newest, frame}); } };`,
  "an entry that owes nothing to a parameter": `#include <map>
    #include <vector>
    struct Row { int id, n; }; struct Table { std::map<int, int> sums; std::vector<Row> own;
    void update(const std::vector<Row>& given) { for (const Row& row : «given¦own») sums.insert({row.id, row.n}); } };`,
  "a key that was just made": `#include <map>
    struct Timers { void setTimer(int id, int ms) { int key = «id¦startTimer(ms)»; all.insert({key, ms}); } std::map<int, int> all; };`,
  "an empty value that only makes room": `#include <map>
    #include <string>
    struct Notes { void update(int id) { all.emplace(id, std::string(«label(id)¦»)); } std::map<int, std::string> all; };`,
  "a key that is new to a map which is filled alongside": `#include <map>
    struct Shapes { std::map<int, int> areas, edges;
    void update(int id, int other, int n) { if (!areas.count(«other¦id»)) { areas[«other¦id»] = n; edges.insert({id, n}); } } };`,
  "another object's map that the name does not speak of": `#include <map>
    struct Row { int id; }; struct Reply { Row rows[9]; }; struct Session { std::map<int, Row> rows; };
    struct Query { Session* session;
    void «setRows¦setReply»(const Reply& reply) { for (const Row& row : reply.rows) session->rows.insert({row.id, row}); } };`,
  "a fixed entry": `#include <map>
    struct Words { void setLanguage(int id) { all.insert(std::make_pair(1, «id¦2»)); } std::map<int, int> all; };`,
});

testLookAlikes("map-double-lookup", {
  "a lock that is taken in between": `#include <map>
    #include <mutex>
    void f(std::map<int, int>& m, std::mutex& gate, int id) {
    if (!m.count(id)) { «¦std::lock_guard<std::mutex> held(gate);» m[id] = 1; } }`,
  "much work in between": `#include <map>
    void f(std::map<int, int>& m, int id) { if (m.count(id)) return; int n = 0; «n++;¦${"n++; ".repeat(30)}» m[id] = n; }`,
  "an unordered map whose entry may yet be refused": `#include <map>
    #include <unordered_map>
    int load(int); void f(std::«map¦unordered_map»<int, int>& m, int id) {
    if (m.count(id)) return; int n = load(id); if (n < 0) return; m.emplace(id, n); }`,
  "a decision that ends in no insertion": `#include <unordered_map>
    void f(std::unordered_map<int, int>& m, int id, int n) { if (!m.count(id)) { if (n < 0) «n = 0¦return»; m[id] = n; } }`,
  "a second test that does work": `#include <unordered_map>
    bool load(int); void f(std::unordered_map<int, int>& m, int id) { if (!m.count(id) && «id > 0¦load(id)») m[id] = 1; }`,
});
