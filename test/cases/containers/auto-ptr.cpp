// rules: auto-ptr-in-container deprecated-auto-ptr
#include <list>
#include <map>
#include <memory>
#include <vector>

struct Job { int id; };
namespace own { template <class T> struct auto_ptr {}; }
void consume(std::auto_ptr<Job>);  // expect: deprecated-auto-ptr nofix
typedef std::auto_ptr<Job> JobPtr;  // expect: deprecated-auto-ptr nofix

void locals() {
  std::auto_ptr<Job> first(new Job);  // expect: deprecated-auto-ptr safe
  std::auto_ptr<Job> second(first);  // expect: deprecated-auto-ptr safe
  first = second;
  first->id = 1;
  std::auto_ptr<Job> one, other;  // expect: deprecated-auto-ptr safe
  one.reset(other.release());
  std::auto_ptr<Job> passed(new Job);  // expect: deprecated-auto-ptr nofix
  consume(passed);
  own::auto_ptr<Job> mine;
}

void imported() {
  using std::auto_ptr;  // expect: deprecated-auto-ptr nofix
  auto_ptr<int> number(new int);  // expect: deprecated-auto-ptr safe
}

void containers() {
  std::list<std::auto_ptr<Job> > queue;  // expect: auto-ptr-in-container unsafe
  queue.push_back(std::auto_ptr<Job>(new Job));  // expect: deprecated-auto-ptr fixed
  for (std::list<std::auto_ptr<Job> >::iterator it = queue.begin(); it != queue.end(); ++it) (*it)->id = 1;
  std::map<int, std::auto_ptr<Job> > byId;  // expect: auto-ptr-in-container nofix
  delete byId[1].release();
  std::vector<JobPtr> aliased;  // expect: auto-ptr-in-container nofix
  std::vector<own::auto_ptr<Job> > mine;
}
