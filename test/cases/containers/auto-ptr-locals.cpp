// rules: deprecated-auto-ptr
// run
#include <cstdio>
#include <memory>
using namespace std;

struct Job {
  explicit Job(int id) : id(id) {}
  virtual ~Job() { printf("~%d ", id); }
  int id;
};
struct Urgent : Job { Urgent() : Job(9) {} };
struct Incomplete;

static auto_ptr<Job> make(int id) {  // expect: deprecated-auto-ptr nofix
  return auto_ptr<Job>(new Job(id));  // expect: deprecated-auto-ptr nofix
}
static Job* makeRaw() { return new Job(2); }
static void show(const Job* job) { printf("%d ", job ? job->id : 0); }

static auto_ptr<Job> handedBack() {  // expect: deprecated-auto-ptr nofix
  auto_ptr<Job> job(new Job(5));  // expect: deprecated-auto-ptr nofix
  return job;
}

void opaque(Incomplete* pointer) {
  auto_ptr<Incomplete> held(pointer);  // expect: deprecated-auto-ptr nofix
}

int main() {
  auto_ptr<Job> made = make(1);  // expect: deprecated-auto-ptr safe
  const auto_ptr<Job> fixed(makeRaw());  // expect: deprecated-auto-ptr safe
  auto_ptr<Urgent> urgent(new Urgent);  // expect: deprecated-auto-ptr safe
  auto_ptr<Job> base(urgent);  // expect: deprecated-auto-ptr safe
  for (int i = 0; i < 2; i++) {
    auto_ptr<Job> next;  // expect: deprecated-auto-ptr safe
    if (i == 0) next = made;
    show(next.get());
  }
  auto peek = [&] { show(&*base); };
  peek();
  show(urgent.get());
  show(fixed.get());
  show(handedBack().get());
}
