// rules: mismatched-deallocation
#include <cstdlib>
#include <cstring>
#include <new>
#include <string>
#include <vector>

struct Job { int id; };
struct Report { std::string title; };
struct Base { virtual ~Base(); };
struct Derived : Base { int extra; };
typedef char Line[80];
void use(void*);
void refill(char*& text);
void fill(char** text);
char* borrow();

void operators(int n) {
  char* text = new char[n];
  use(text);
  delete text;  // expect: mismatched-deallocation safe
  Job* job = new Job;
  delete [] job;  // expect: mismatched-deallocation safe
  int* numbers = new (std::nothrow) int[n]();
  if (numbers) delete(numbers);  // expect: mismatched-deallocation safe
  char* line = new Line;
  delete line;  // expect: mismatched-deallocation safe
  char* one = new char(n);
  delete[] one;  // expect: mismatched-deallocation safe
  Base* many = new Derived[n];
  delete many;  // expect: mismatched-deallocation nofix
}

void runtime(int n, const char* name) {
  auto* jobs = static_cast<Job*>(std::malloc(n * sizeof(Job)));
  delete[] jobs;  // expect: mismatched-deallocation safe
  const char* copy = strdup(name);
  delete copy;  // expect: mismatched-deallocation safe
  Job* job = new Job;
  free((void*)job);  // expect: mismatched-deallocation safe
  void* erased = new Job;
  free(erased);  // expect: mismatched-deallocation nofix
  char* grown = new char[n];
  grown = (char*)realloc(grown, 2 * n);  // expect: mismatched-deallocation nofix
  free(grown);
  Report* report = (Report*)malloc(sizeof(Report));
  new (report) Report;
  delete report;  // expect: mismatched-deallocation unsafe
  void* raw = ::operator new(n);
  std::free(raw);  // expect: mismatched-deallocation safe
  char* bytes = static_cast<char*>(operator new(n));
  delete[] bytes;  // expect: mismatched-deallocation safe
}

void rawBytes(int n) {
  const Job* job = reinterpret_cast<Job*>(new unsigned char[n]);
  delete job;  // expect: mismatched-deallocation safe
}

void neverAllocated(Job& given) {
  char buffer[16];
  char* text = buffer;
  free(text);  // expect: mismatched-deallocation unsafe
  Job job;
  delete &job;  // expect: mismatched-deallocation unsafe
  const char* literal = "name";
  delete[] literal;  // expect: mismatched-deallocation unsafe
  free(getenv("HOME"));  // expect: mismatched-deallocation unsafe
  std::vector<char> bytes(8);
  delete[] bytes.data();  // expect: mismatched-deallocation unsafe
  delete &given;
}

void paths(int n, bool big) {
  char* text = nullptr;
  if (big) text = new char[n];
  char* alias = text;
  delete alias;  // expect: mismatched-deallocation safe
  char* either;
  if (big) either = new char[n];
  else either = (char*)malloc(n);
  free(either);  // expect: mismatched-deallocation nofix
  char* chosen = big ? new char[n] : new char[8];
  delete chosen;  // expect: mismatched-deallocation safe
}

void elements(int n) {
  int** rows = new int*[n];
  for (int i = 0; i < n; i++) rows[i] = new int[n];
  for (int i = 0; i < n; i++) delete rows[i];  // expect: mismatched-deallocation safe
  delete[] rows;
  std::vector<char*> names;
  names.push_back(strdup("a"));
  for (char* name : names) delete[] name;  // expect: mismatched-deallocation safe
}

static char* duplicate(const char* text) {
  if (!text) return nullptr;
  char* copy = new char[strlen(text) + 1];
  strcpy(copy, text);
  return copy;
}
static bool load(char** out) { return (*out = (char*)malloc(8)) != nullptr; }
static void loadInto(char*& out) { out = new char[8]; }

void throughFunctions(char** out) {
  char* copy = duplicate("a");
  free(copy);  // expect: mismatched-deallocation safe
  char* loaded;
  if (load(&loaded)) delete[] loaded;  // expect: mismatched-deallocation safe
  char* bound = nullptr;
  loadInto(bound);
  delete bound;  // expect: mismatched-deallocation safe
  *out = new char[4];
  free(*out);  // expect: mismatched-deallocation safe
}

#define SAFE_DELETE(p) do { delete (p); (p) = nullptr; } while (0)
#define SAFE_DELETE_ARRAY(p) do { delete[] (p); (p) = nullptr; } while (0)
#define DROP_NEXT(p) delete (p)->next
#define ALLOCATE(n) malloc(n)
struct Link { Link* next; };

void macros(int n) {
  char* text = new char[n];
  SAFE_DELETE(text);  // expect: mismatched-deallocation safe
  text = new char[n];
  SAFE_DELETE_ARRAY(text);
  char* bytes = (char*)ALLOCATE(n);
  delete[] bytes;  // expect: mismatched-deallocation safe
  Link* links = new Link[n];
  DROP_NEXT(links);
}

void correct(int n, bool big) {
  char* text = new char[n];
  delete[] text;
  text = (char*)malloc(n);
  free(text);
  text = new char[n];
  text = borrow();
  free(text);
  text = new char[n];
  refill(text);
  free(text);
  text = new char[n];
  fill(&text);
  free(text);

  char small[64];
  char* buffer = small;
  if (n > 64) buffer = new char[n];
  if (buffer != small) delete[] buffer;

  char* either = big ? new char[n] : (char*)malloc(n);
  if (big) delete[] either;
  else free(either);

  Job* placed = new (malloc(sizeof(Job))) Job;
  free(placed);
  Job* built = static_cast<Job*>(::operator new(sizeof(Job)));
  new (built) Job;
  delete built;
  Job* halves = new Job;
  halves->~Job();
  ::operator delete(halves);
}

void heapInAnotherBuild(int n) {
  char small[64];
  char* buffer = small;
#ifdef LARGE_INPUT
  if (n > 64) buffer = new char[n];
#endif
  if (buffer == small) return;
  delete[] buffer;
}

void copiedIfSet() {
  char* home = getenv("HOME");
  if (home) home = strdup(home);
  free(home);
}

template <class T> void maybeArray() {
  T* one = new T;
  delete[] one;  // expect: mismatched-deallocation safe
  T* cast = (T*)new T;
  delete[] cast;
}

struct Options { char* path; };
void read(Options*);
void reload();
Options current;

void replacedByCallee() {
  Options options;
  char fallback[2];
  options.path = fallback;
  read(&options);
  free(options.path);
  Options filled;
  filled.path = new char[2];
  read(&filled);
  delete filled.path;  // expect: mismatched-deallocation safe
  current.path = getenv("PATH");
  reload();
  free(current.path);
}

struct Label {
  Label() : text("none"), owns(false) {}
  void clear() {
    if (!owns) return;
    free((void*)text);
  }
  const char* text;
  bool owns;
};

void parameter(char text[], char** out) {
  free(text);
  free(*out);
  *out = new char[4];
}

struct Pool {
  void free(Job*);
  void recycle() { free(new Job); }
};
