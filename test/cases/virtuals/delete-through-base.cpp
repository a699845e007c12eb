// rules: delete-through-base
#include <memory>
#include <vector>
struct Base { ~Base(); };
struct Derived : Base { int size; };
struct Abstract { virtual void run() = 0; };
struct Safe { virtual ~Safe(); };
struct Heir : Safe {};
struct Last : Heir {};
struct Point { int x; };
struct Pixel : Point {};
Point origin = {0};

Base* make() { return new Derived; }

void raw(bool flag, Base* unknown, Abstract* task, Derived* given) {
  Base* direct = new Derived;
  delete direct;  // expect: delete-through-base unsafe
  Base* either = flag ? new Base : new Derived();
  delete either;  // expect: delete-through-base unsafe
  Base* made = make();
  delete made;  // expect: delete-through-base unsafe
  delete static_cast<Base*>(given);  // expect: delete-through-base unsafe
  delete task;  // expect: delete-through-base unsafe
  Point* point = new Pixel;
  delete point;  // expect: delete-through-base nofix
  delete unknown;
  Base* replaced = given;
  replaced = new Base;
  delete replaced;
  Base* restored = new Derived;
  delete static_cast<Derived*>(restored);
  Heir* heir = new Last;
  delete heir;
}

class Holder {
public:
  Holder() : m_part(new Derived), m_owned(new Derived) {}  // expect: delete-through-base unsafe
  void add() { m_parts.push_back(new Derived); }
  ~Holder() {
    delete m_part;  // expect: delete-through-base unsafe
    for (Base* each : m_parts) delete each;  // expect: delete-through-base unsafe
  }

private:
  Base* m_part;
  std::unique_ptr<Base> m_owned;
  std::vector<Base*> m_parts;
};

struct Deleter { void operator()(Base*) const; };
void take(std::unique_ptr<Base>);

std::unique_ptr<Base> smart(std::vector<std::unique_ptr<Base>>& all) {
  std::unique_ptr<Base> first(new Derived);  // expect: delete-through-base unsafe
  std::unique_ptr<Base> second = std::make_unique<Derived>();  // expect: delete-through-base unsafe
  std::unique_ptr<Base> third{new Derived};  // expect: delete-through-base unsafe
  first.reset(new Derived);  // expect: delete-through-base unsafe
  first = std::unique_ptr<Base>(new Derived);  // expect: delete-through-base unsafe
  all.push_back(std::make_unique<Derived>());  // expect: delete-through-base unsafe
  all.emplace_back(new Derived);  // expect: delete-through-base unsafe
  auto exact = std::make_unique<Derived>();
  take(std::move(exact));  // expect: delete-through-base unsafe
  std::shared_ptr<Base> shared(new Derived);
  shared = std::make_unique<Derived>();
  std::unique_ptr<Base, Deleter> custom(new Derived);
  std::unique_ptr<Safe> safe(new Last);
  std::unique_ptr<Derived> result(new Derived);
  return result;  // expect: delete-through-base unsafe
}
