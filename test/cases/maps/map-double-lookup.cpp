// rules: map-double-lookup
#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <unordered_map>
#include <vector>

using Stock = std::map<std::string, int>;
int price(const std::string&);
void log(const char*);
void refill(Stock&);
int nextId();

bool earlyReturn(Stock& stock, const std::string& item) {
  if (stock.end() != stock.find(item)) return false;  // expect: map-double-lookup safe
  log("new");
  stock.emplace(item, price(item));
  return true;
}

void counted(Stock* stock, const char* item) {
  if (stock->count(item) > 0) {  // expect: map-double-lookup safe
    (*stock)[item] = (*stock)[item] + 1;
  } else {
    stock->insert({item, 1});
  }
}

int storedIterator(Stock& stock, const std::string& item) {
  auto found = stock.find(item);  // expect: map-double-lookup safe
  if (found == stock.end())
    found = stock.insert(std::make_pair(item, price(item))).first;
  return found->second;
}

int memo(std::map<int, int>& known, int n) {
  auto it = known.find(n);  // expect: map-double-lookup safe
  if (it != known.end()) return it->second;
  return known[n] = n * n;
}

bool testedTwice(Stock& stock, const std::string& item) {
  auto found = stock.find(item);  // expect: map-double-lookup safe
  if (found == stock.end()) stock[item] = 1;
  return found == stock.end();
}

Stock::iterator endMeansAbsent(Stock& stock, const std::string& item) {
  auto found = stock.find(item);  // expect: map-double-lookup nofix
  if (found == stock.end()) stock[item] = 1;
  return found;
}

struct Packed { unsigned id : 4, count : 4; };
void bitFields(std::map<unsigned, unsigned>& counts, Packed& packed) {
  if (!counts.count(packed.id)) counts[packed.id] = packed.count;  // expect: map-double-lookup safe
}

void storedFlag(Stock& stock, const std::string& item) {
  const bool isKnown = stock.count(item) != 0;  // expect: map-double-lookup safe
  if (!isKnown) stock[item] = 1;
}

void inChain(Stock& stock, const std::string& item, int mode) {
  if (mode == 0) {
    log("skipped");
  } else if (0 == stock.count(item) && mode > 1) {  // expect: map-double-lookup safe
    stock[item] = mode;
  }
  switch (mode) {
    case 1:
      if (stock.count("one") == 1) break;  // expect: map-double-lookup safe
      stock["one"] = 1;
      break;
    default:
      break;
  }
}

void guarded(Stock* stock, Stock& other, const std::string& item, bool isOn) {
  if (stock && !stock->count(item)) (*stock)[item] = 1;  // expect: map-double-lookup nofix
  if (isOn && !other.count(item)) other[item] = 1;  // expect: map-double-lookup unsafe
}

void numbered(std::map<std::string, size_t>& numbers, const std::string& item) {
  if (!numbers.count(item)) numbers[item] = numbers.size();  // expect: map-double-lookup unsafe
}

void defaults(std::map<int, std::vector<int>>& rows, std::map<int, std::atomic<int>>& hits, Stock& stock, int id) {
  if (!rows.count(id)) rows[id] = {1, 2};  // expect: map-double-lookup safe
  if (!hits.count(id)) hits[id] = 1;  // expect: map-double-lookup safe
  if (stock.count("nut")) log("again");  // expect: map-double-lookup safe
  stock["nut"] = id;
}

void owners(std::map<int, std::unique_ptr<int>>& owned, std::map<int, int*>& raw, int id) {
  if (!owned.count(id)) owned[id] = std::make_unique<int>(id);  // expect: map-double-lookup safe
  if (!raw.count(id)) raw[id] /* none yet */ = NULL;  // expect: map-double-lookup safe
}

struct Item {
  int id() const { return m_id; }
  int code() const;
  int m_id;
};

class Shop {
  void add(const Item& item, int shelf) {
    if (!m_shelves[shelf].count(item.id()))  // expect: map-double-lookup safe
      m_shelves[shelf][item.id()] = 1;
  }
  void addByCode(const Item& item) {
    if (!m_codes.count(item.code())) m_codes[item.code()] = 1;  // expect: map-double-lookup unsafe
  }
  void load(int id) {
    if (!m_codes.count(id)) m_codes[id] = fetch(id);  // expect: map-double-lookup unsafe
  }
  void evicts(int id) {
    if (m_codes.count(id)) return;
    evict();
    m_codes[id] = 1;
  }
  int fibonacci(int n) {
    if (!m_codes.count(n)) m_codes[n] = n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    return m_codes[n];
  }
  void unlocks(int id) {
    {
      std::lock_guard<std::mutex> lock(m_mutex);
      if (m_codes.count(id)) return;
    }
    m_codes[id] = 1;
    std::unique_lock<std::mutex> lock(m_mutex);
    if (m_codes.count(id + 1)) return;
    lock.unlock();
    m_codes[id + 1] = 1;
  }
  void evict() { m_codes.erase(m_codes.begin()); }
  int fetch(int);
  std::map<int, std::map<int, int>> m_shelves;
  std::map<int, int> m_codes;
  std::mutex m_mutex;
  int it;
};

typedef std::unordered_map<int, int> Table;

void hashedIfAbsent(Table& table, int id) {
  if (table.find(id) == table.end()) {  // expect: map-double-lookup safe
    // Nothing seen yet.
    table[id] = 0;
  }
}

void hashedEitherWay(Table& table, int id, int value) {
  if (table.count(id)) table[id] = value;  // expect: map-double-lookup safe
  else table.emplace(id, value);
}

void hashedUpdate(Table& table, int id) {
  if (table.count(id)) table[id] += 1;  // expect: map-double-lookup safe
}

void hashedCount(Table& table, int id) {
  if (!table.count(id)) {  // expect: map-double-lookup safe
    table.insert({id, 1});
  } else {
    ++table[id];
  }
}

bool hashedEarlyReturn(Table& table, int id) {
  if (table.count(id)) return false;  // expect: map-double-lookup safe
  table.emplace(id, 1);
  return true;
}

void hashedCostlyValue(Table& table, int id) {
  if (!table.count(id)) table[id] = nextId();  // expect: map-double-lookup unsafe
}

int onlyReads(const Stock& fixed, Stock& stock, const std::string& item) {
  if (fixed.count(item)) return fixed.at(item);
  if (stock.count(item)) return stock[item];
  return 0;
}

void somethingDiffers(Stock& stock, Stock& other, std::string item, std::map<int, int>& table, int id) {
  if (!stock.count(item)) other[item] = 1;
  if (!stock.count("a")) stock["b"] = 1;
  if (!stock.count(item)) { item += "s"; stock[item] = 1; }
  if (!stock.count(item)) { refill(stock); stock[item] = 1; }
  if (!stock.count(item)) { stock["c"] = 1; stock[item] = 1; }
  if (stock.count(item)) stock.erase(item);
  stock[item] = 1;
  if (!table.count(nextId())) table[nextId()] = 1;
  if (!table.count(id++)) table[id++] = 1;
  while (table.count(id)) ++id;
  table[id] = 1;
}

void alreadyOneSearch(Stock& stock, std::multimap<int, int>& edges, const std::string& item) {
  auto found = stock.find(item);
  if (found != stock.end()) found->second = 1;
  if (!edges.count(1)) edges.emplace(1, 2);
}

void updateOnly(std::map<int, int>& visits, int page) {
  if (visits.count(page)) visits[page] += 1;  // expect: map-double-lookup safe
}

struct Gate {
  void EnterCS() {}
  void LeaveCS() {}
};

void lockGivenUp(std::map<int, int>& visits, Gate& gate, int page) {
  if (visits.find(page) == visits.end()) {
    gate.LeaveCS();
    gate.EnterCS();
    visits[page] = 1;
  }
}
