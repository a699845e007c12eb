// rules: insert-does-not-update
#include <map>
#include <memory>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

using Stock = std::map<std::string, int>;
enum Shade { Light, Dark };
void log(const char*);
void refill(Stock&);
void inspect(const Stock&);
void advance(int&);
int nextId();
Stock everyone;

void forms(Stock& stock, const std::string& item) {
  stock[item] = 1;
  stock.insert({item, 2});  // expect: insert-does-not-update unsafe
  stock.emplace(item, 3);  // expect: insert-does-not-update unsafe
  stock.insert(Stock::value_type(item, 4));  // expect: insert-does-not-update unsafe
}

void pointers(Stock* stock, std::unique_ptr<std::map<Shade, const char*>>& names) {
  (*stock)["nut"] = 1;
  log("between");
  inspect(*stock);
  stock->emplace("bolt", 5);
  stock->insert(std::pair<std::string, int>(std::string("nut"), 2));  // expect: insert-does-not-update unsafe
  names->emplace(Dark, "dark");
  names->emplace(Dark, nullptr);  // expect: insert-does-not-update unsafe
}

void tested(Stock& stock, const std::string& item) {
  if (stock.count(item))
    stock.insert(std::make_pair(item, 1));  // expect: insert-does-not-update unsafe
}

void stored(Stock& stock, const std::string& item) {
  auto found = stock.find(item);
  if (found == stock.end()) return;
  stock.insert(std::make_pair(item, found->second + 1));  // expect: insert-does-not-update unsafe
}

void listed() {
  Stock stock = {{"nut", 1}, {"bolt", 2}};
  stock.insert({"screw", 3});
  stock.insert({"bolt", 3});  // expect: insert-does-not-update unsafe
}

void counts(Stock& stock, const std::string& item) {
  stock.insert({item, stock[item] + 1});  // expect: insert-does-not-update unsafe
}

void readyMade(Stock& stock) {
  std::pair<std::string, int> entry("nut", 1);
  stock.insert(entry);
  entry.second = 2;
  stock.insert(entry);  // expect: insert-does-not-update unsafe
}

void onBothPaths(std::unordered_map<int, std::string>& names, int id, bool isShort) {
  if (isShort) names.emplace(id, "Al");
  else names[id] = "Albert";
  names.emplace(id, "Bert");  // expect: insert-does-not-update unsafe
}

void explicitValue(std::map<int, std::unique_ptr<int>>& owned, std::map<int, std::vector<int>>& rows, int mode) {
  owned.emplace(1, new int(1));
  rows[2].push_back(1);
  switch (mode) {
    case 0:
      owned.emplace(1, new int(2));  // expect: insert-does-not-update unsafe
      break;
    default:
      rows.emplace(2, /* five zeros */ 5);  // expect: insert-does-not-update unsafe
  }
}

struct Fixed { const int number; };
void cannotAssign(std::map<int, Fixed>& table) {
  table.insert({1, Fixed{1}});
  table.insert({1, Fixed{2}});  // expect: insert-does-not-update nofix
}

struct Shop {
  void twice(int shelf) {
    this->m_shelves[shelf].emplace("nut", 1);
    m_shelves[shelf].emplace("nut", 2);  // expect: insert-does-not-update unsafe
  }
  void emptied() {
    m_stock["nut"] = 1;
    empty();
    m_stock.emplace("nut", 2);
  }
  void mayBeEmptied() {
    m_stock["nut"] = 1;
    reload();
    m_stock.emplace("nut", 2);
  }
  void movedOn() {
    m_byId[m_id] = 1;
    step();
    m_byId.emplace(m_id, 2);
  }
  void empty() { m_stock.clear(); }
  void step() { ++m_id; }
  void reload();
  Stock m_stock;
  std::map<int, Stock> m_shelves;
  std::map<int, int> m_byId;
  int m_id;
};

void keyChanges(std::map<int, int>& table, int key, int* cursor, char* text, Stock& stock) {
  table.emplace(key, 1);
  ++key;
  table.emplace(key, 2);
  advance(key);
  table.emplace(key, 3);
  table.emplace(key++, 4);
  table.emplace(key++, 5);
  table.emplace(nextId(), 1);
  table.emplace(nextId(), 2);
  table.emplace(*cursor, 1);
  *cursor = 9;
  table.emplace(*cursor, 2);
  stock.emplace(text, 1);
  text[0] = 'x';
  stock.emplace(text, 2);
}

void keyChangesOutOfSight(std::map<int, int>& table) {
  int key = 0;
  auto bump = [&] { ++key; };
  table.emplace(key, 1);
  bump();
  table.emplace(key, 2);
  int other = 0;
  int& alias = other;
  table.emplace(other, 1);
  alias = 4;
  table.emplace(other, 2);
  { int id = 1; table.emplace(id, 1); }
  { int id = 2; table.emplace(id, 1); }
}

void mapChanges(Stock& stock, Stock& other, Stock* current) {
  stock["a"] = 1;
  refill(stock);
  stock.emplace("a", 2);
  stock.swap(other);
  stock.emplace("a", 3);
  stock = other;
  stock.emplace("a", 4);
  other.clear();
  stock.emplace("a", 5);
  current->emplace("b", 1);
  current = &other;
  current->emplace("b", 2);
  everyone["c"] = 1;
  nextId();
  everyone.emplace("c", 2);
}

void notOnEveryPath(Stock& stock, bool isFirst, std::vector<std::string>& items) {
  if (isFirst) stock["a"] = 1;
  stock.emplace("a", 2);
  isFirst && stock["b"];
  stock.emplace("b", 2);
  for (const auto& item : items) stock.emplace(item, 0);
  if (!stock.count("c")) stock.emplace("c", 1);
  try { stock.emplace("d", nextId()); } catch (...) { stock.emplace("d", 0); }
#ifdef SMALL
  stock.emplace("e", 1);
#else
  stock.emplace("e", 2);
#endif
}

struct Registry { void insert(std::pair<int, int>); };
void otherContainers(std::set<int>& ids, std::unordered_multimap<int, int>& edges, Registry& registry, Stock& stock) {
  ids.insert(1);
  ids.insert(1);
  edges.emplace(1, 1);
  edges.emplace(1, 2);
  registry.insert({1, 1});
  registry.insert({1, 2});
  stock["a"] = 1;
  (void)stock.emplace("a", 2);
  stock.insert({{"a", 1}, {"b", 2}});
}
