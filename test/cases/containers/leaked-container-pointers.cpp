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

static int idOf(const Job* job) { return job->id; }
static void runAll(const std::vector<Job*>& jobs) { for (Job* job : jobs) job->run(); }
static void finish(Job* job) { delete job; }
static void finishAll(std::vector<Job*>& jobs) { for (Job* job : jobs) finish(job); }
static void own(std::unique_ptr<Job>) {}

void lostThroughHelpers() {
  std::vector<Job*> listed{new Job};  // expect: leaked-container-pointers
  std::map<int, Job*> paired = {{1, new Job}};  // expect: leaked-container-pointers
  std::vector<Job*> jobs(1);
  jobs.at(0) = new Job;  // expect: leaked-container-pointers
  idOf(jobs[0]);
  runAll(jobs);
  std::for_each(jobs.begin(), jobs.end(), [](Job* job) { job->run(); });
}

void keptThroughHelpers() {
  std::vector<Job*> one{new Job}, all{new Job}, removed{new Job}, wrapped{new Job}, referred{new Job}, found{new Job};
  finish(one[0]);
  finishAll(all);
  removed.erase(std::remove_if(removed.begin(), removed.end(), [](Job* job) { delete job; return true; }));
  own(std::unique_ptr<Job>(wrapped[0]));
  Job& job = *referred[0];
  delete &job;
  delete *std::find_if(found.begin(), found.end(), [](Job* each) { return each->id == 0; });
}

class Registry {
  std::vector<Job*> m_known, m_recent;

public:
  static Registry& instance() { static Registry* only = new Registry; return *only; }
  void learn() { m_known.push_back(new Job); }
  void note() { m_recent.push_back(new Job); }  // expect: leaked-container-pointers
  void forget() { m_recent.clear(); }
};

class Batch {
  std::vector<Job*> m_jobs;

public:
  static Batch* create() { return new Batch; }
  void add() { m_jobs.push_back(new Job); }  // expect: leaked-container-pointers
};
