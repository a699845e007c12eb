// rules: leaked-container-pointers
#include <algorithm>
#include <list>
#include <map>
#include <memory>
#include <string>
#include <vector>

struct Job { int id; void run(); };
struct Widget { explicit Widget(Widget* parent); };
struct Counted { void AddRef(); void Release(); };
struct Enlisted;
void enlist(Enlisted*);
struct Enlisted { Enlisted() { enlist(this); } };
void submit(Job*);
void inspect(const Job&);

void lost() {
  std::vector<Job*> jobs;
  jobs.push_back(new Job);  // expect: leaked-container-pointers
  for (Job* job : jobs) job->run();
  inspect(*jobs.back());
  jobs.clear();

  std::map<std::string, Job*> byName;
  byName["a"] = new Job;  // expect: leaked-container-pointers
  byName.insert(std::make_pair("b", new Job));  // expect: leaked-container-pointers
  byName.insert({"c", new Job});  // expect: leaked-container-pointers
  for (auto it = byName.begin(); it != byName.end(); ++it) it->second->run();

  typedef std::list<Job*> Queue;
  Queue queue;
  Job* job = new Job;
  job->id = 1;
  queue.push_front(job);  // expect: leaked-container-pointers
  for (Queue::iterator it = queue.begin(); it != queue.end(); ++it) (*it)->run();
}

class Forgetful {
public:
  ~Forgetful() { m_jobs.clear(); }
  void add() { m_jobs.push_back(new Job); }  // expect: leaked-container-pointers

private:
  std::vector<Job*> m_jobs;
};

class Careful {
public:
  ~Careful() { while (!m_jobs.empty()) { Job* job = m_jobs.back(); m_jobs.pop_back(); delete job; } }
  void add() { m_jobs.push_back(new Job); }

private:
  std::vector<Job*> m_jobs;
};

class HalfSeen {
public:
  ~HalfSeen();
  void add() { m_jobs.push_back(new Job); }

private:
  std::vector<Job*> m_jobs;
};

std::vector<Job*> kept(Widget* parent, std::vector<Job*>& given) {
  given.push_back(new Job);
  std::vector<Job*> returned, submitted, swept, copied, alsoOwned;
  returned.push_back(new Job);
  submitted.push_back(new Job);
  submit(submitted[0]);
  swept.push_back(new Job);
  std::for_each(swept.begin(), swept.end(), [](Job* job) { delete job; });
  copied.push_back(new Job);
  given.insert(given.end(), copied.begin(), copied.end());
  Job* job = new Job;
  std::unique_ptr<Job> owner(job);
  alsoOwned.push_back(job);
  std::map<int, Job*> byId;
  byId[1] = new Job;
  for (auto& entry : byId) delete entry.second;
  std::vector<std::unique_ptr<Job>> smart;
  smart.emplace_back(new Job);
  std::vector<Widget*> children;
  children.push_back(new Widget(parent));
  std::vector<Counted*> counted;
  counted.push_back(new Counted);
  std::vector<Enlisted*> enlisted;
  enlisted.push_back(new Enlisted);
  static std::vector<Job*> forever;
  forever.push_back(new Job);
  return returned;
}
