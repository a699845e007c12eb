// rules: insert-does-not-update insert-in-setter
// std: c++17
#include <map>
#include <string>

using Prices = std::map<std::string, int>;
void refill(Prices&);

void raiseAll(Prices& prices, Prices* shared) {
  for (const auto& entry : prices)
    prices.insert(std::make_pair(entry.first, entry.second + 1));  // expect: insert-does-not-update unsafe
  for (auto& entry : prices) prices.insert({entry.first, 1});  // expect: insert-does-not-update unsafe
  for (auto copy : prices) prices.insert({copy.first, 2});  // expect: insert-does-not-update unsafe
  for (auto each = prices.cbegin(); each != prices.cend(); ++each)
    prices.insert({each->first, 3});  // expect: insert-does-not-update unsafe
  for (auto& [item, price] : *shared)
    shared->emplace(item, price * 2);  // expect: insert-does-not-update unsafe
  for (Prices::iterator each = prices.begin(); each != prices.end(); ++each)
    prices.insert(Prices::value_type((*each).first, 0));  // expect: insert-does-not-update unsafe
}

void raiseOne(Prices& prices, const std::string& item) {
  Prices::iterator found = prices.find(item);
  if (found != prices.end())
    prices.insert({found->first, found->second + 1});  // expect: insert-does-not-update unsafe
}

void AddOrUpdate(Prices& prices, const std::string& item, int price) {
  prices.insert({item, price});  // expect: insert-in-setter unsafe
}

void AddOrIgnore(Prices& prices, const std::string& item, int price) { prices.insert({item, price}); }

void fromAnother(Prices& prices, const Prices& defaults, bool own) {
  for (const auto& entry : defaults) prices.insert({entry.first, entry.second});
  for (auto each = defaults.begin(); each != defaults.end(); ++each) prices.insert({each->first, 0});
  Prices::const_iterator either = prices.begin();
  if (!own) either = defaults.begin();
  prices.insert({either->first, 0});
}

void otherKeys(std::map<int, int>& links) {
  for (const auto& [from, to] : links) links.insert({to, from});
  for (const auto& link : links) links.insert({link.second, link.first});
  for (std::pair<int, int> link : links) {
    link.first = -link.first;
    links.insert({link.first, 0});
  }
}

void noLongerThere(Prices& prices, Prices& other, std::multimap<int, int>& many) {
  for (auto entry : prices) {
    prices.erase(entry.first);
    prices.insert({entry.first, 0});
    break;
  }
  auto first = prices.begin();
  prices.swap(other);
  prices.insert({first->first, 0});
  auto one = many.begin();
  many.insert({one->first, 0});
}
